package gearfit.sizing;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Origin;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import gearfit.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One demand against one limit, with its working. Immutable. */
public final class Check {
    /** The worst outcome first, and among equals the highest utilisation. */
    public static final Comparator<Check> WORST_FIRST = (one, other) -> one.status == other.status
            ? Double.compare(other.utilisation().orElse(-1), one.utilisation().orElse(-1))
            : other.status.compareTo(one.status);

    /** A demand that equals its limit must not fail by the rounding of binary arithmetic. */
    private static final double ROUNDING = 1e-12;

    /** Why the check is no pass. Where a demand is simply over its limit, the numbers say so and there is no reason. */
    private record Objection(Topic topic, @Nullable Phrase reason) {}

    private final CheckKind kind;
    private final double actual;
    private final double limit;
    private final Status status;
    private final List<Objection> objections;
    private final List<Phrase> working;
    private final List<Origin> origins;

    /** The reason of a check that does not apply; null if it does. */
    private final @Nullable Phrase exemption;

    private Check(
            CheckKind kind,
            double actual,
            double limit,
            List<Objection> objections,
            @Nullable Phrase exemption,
            List<Phrase> working,
            List<Origin> origins) {
        this.kind = kind;
        this.actual = actual;
        this.limit = limit;
        this.objections = objections;
        this.exemption = exemption;
        this.working = working;
        this.origins = origins;
        this.status = exemption != null ? Status.NOT_APPLICABLE : Status.of(Verdict.of(topics()));
    }

    static Check of(CheckKind kind, double actual, double limit, Phrase... working) {
        List<Objection> over = holds(actual, limit) ? List.of() : List.of(new Objection(Topic.LIMIT_EXCEEDED, null));
        return new Check(kind, actual, limit, over, null, List.of(working), List.of());
    }

    /** A check whose limit is not known; the actual value is NaN if it is not known either. */
    static Check undecided(CheckKind kind, double actual, Topic topic, Phrase reason, Phrase... working) {
        return unlimited(kind, actual, working).overruled(topic, reason);
    }

    /** A check that passes without a limit, until something objects. */
    static Check unlimited(CheckKind kind, double actual, Phrase... working) {
        return new Check(kind, actual, Double.NaN, List.of(), null, List.of(working), List.of());
    }

    static Check notApplicable(CheckKind kind, double actual, Phrase reason, Phrase... working) {
        return new Check(kind, actual, Double.NaN, List.of(), reason, List.of(working), List.of());
    }

    static boolean holds(double actual, double limit) {
        return Double.isFinite(actual) && actual <= limit * (1 + ROUNDING);
    }

    /** A finite utilisation as "98 %", rounded upward so that nothing over its limit reads as 100 %. */
    public static String percent(double utilisation) {
        return Decimals.upTo(Math.ceil(utilisation * 100 - 1e-9), 0) + " %";
    }

    public CheckKind kind() {
        return kind;
    }

    public Status status() {
        return status;
    }

    /** The demand, in the kind's unit. */
    public OptionalDouble actual() {
        return known(actual);
    }

    public OptionalDouble limit() {
        return known(limit);
    }

    /** The demand as a share of the limit; infinite where the limit leaves nothing. */
    public OptionalDouble utilisation() {
        return limit <= 0 ? OptionalDouble.of(Double.POSITIVE_INFINITY) : known(actual / limit);
    }

    /** Why the status is what it is, where the two numbers do not say. */
    public Optional<Phrase> reason() {
        return Optional.ofNullable(objections.isEmpty() ? exemption : objections.get(0).reason);
    }

    /** The formulas with the numbers put in, a line each. */
    public List<Phrase> working() {
        return working;
    }

    /** The tables that the limit came from. */
    public List<Origin> origins() {
        return origins.stream().distinct().toList();
    }

    /** As "Tilting moment: 80.6 Nm against 73 Nm". If the figures hold but the check is unverified, it says so. */
    public Phrase summary() {
        if (Double.isNaN(actual) || Double.isNaN(limit)) {
            return Messages.untranslated("{}: {}", kind.title(), status.label());
        }
        Phrase unit = kind.unitPhrase();
        if (status == Status.UNVERIFIED && holds(actual, limit)) {
            return Messages.phrase("sizing.despiteAgainst", kind.title(), status.label(), actual, unit, limit, unit);
        }
        return Messages.phrase("sizing.against", kind.title(), actual, unit, limit, unit);
    }

    @Override
    public String toString() {
        return summary() + " (" + status.id() + ")";
    }

    Check withOrigins(Origin... more) {
        List<Origin> all = new ArrayList<>(origins);
        all.addAll(List.of(more));
        return new Check(kind, actual, limit, objections, exemption, working, all);
    }

    /** With this objection in place of what the numbers say. */
    Check overruled(Topic topic, Phrase why) {
        return new Check(kind, actual, limit, List.of(new Objection(topic, why)), null, working, origins);
    }

    /** With one more doubt, which makes a pass unverified. A fail stays as it is, and each topic counts once. */
    Check doubted(Topic topic, Phrase why) {
        if (status == Status.FAIL || status == Status.NOT_APPLICABLE || topics().contains(topic)) {
            return this;
        }
        List<Objection> more = new ArrayList<>(objections);
        more.add(new Objection(topic, why));
        return new Check(kind, actual, limit, more, null, working, origins);
    }

    List<Topic> topics() {
        List<Topic> topics = new ArrayList<>(objections.size());
        for (Objection objection : objections) {
            topics.add(objection.topic);
        }
        return topics;
    }

    /** Every reason, where {@link #reason} gives the first. */
    List<Phrase> reasons() {
        return objections.stream()
                .flatMap(each -> Stream.ofNullable(each.reason))
                .toList();
    }

    List<Remark> remarks() {
        List<Remark.Quantity> figures = new ArrayList<>();
        actual().ifPresent(value -> figures.add(new Remark.Quantity("actual", value, kind.unit())));
        limit().ifPresent(value -> figures.add(new Remark.Quantity("limit", value, kind.unit())));
        return objections.stream()
                .map(each -> new Remark(each.topic, kind.id(), each.reason == null ? summary() : each.reason, figures))
                .toList();
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
