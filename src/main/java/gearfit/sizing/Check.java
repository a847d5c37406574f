package gearfit.sizing;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.catalogue.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One demand against one limit, with its working. Immutable. */
public final class Check {
    /** The worst outcome first, and among equals the highest utilisation. */
    public static final Comparator<Check> WORST_FIRST = (one, other) -> one.status == other.status
            ? Double.compare(other.utilisation().orElse(-1), one.utilisation().orElse(-1))
            : other.status.compareTo(one.status);

    /** A demand that equals its limit must not fail by the rounding of binary arithmetic. */
    private static final double ROUNDING = 1e-12;

    private final CheckKind kind;
    private final double actual;
    private final double limit;
    private final Status status;
    private final @Nullable Sentence reason;
    private final List<Sentence> working;
    private final List<Origin> origins;

    private Check(
            CheckKind kind,
            double actual,
            double limit,
            Status status,
            @Nullable Sentence reason,
            List<Sentence> working,
            List<Origin> origins) {
        this.kind = kind;
        this.actual = actual;
        this.limit = limit;
        this.status = status;
        this.reason = reason;
        this.working = working;
        this.origins = origins;
    }

    static Check of(CheckKind kind, double actual, double limit, Sentence... working) {
        Status status = holds(actual, limit) ? Status.PASS : Status.FAIL;
        return new Check(kind, actual, limit, status, null, List.of(working), List.of());
    }

    /** A check without a limit; the actual value is NaN if it is not known either. */
    static Check open(CheckKind kind, Status status, double actual, Sentence reason, Sentence... working) {
        return new Check(kind, actual, Double.NaN, status, reason, List.of(working), List.of());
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
        return reason == null ? Optional.empty() : Optional.of(reason.phrase());
    }

    /** The formulas with the numbers put in, a line each. */
    public List<Phrase> working() {
        return working.stream().map(Sentence::phrase).toList();
    }

    /** The tables that the limit came from. */
    public List<Origin> origins() {
        return origins.stream().distinct().toList();
    }

    /** As "Tilting moment: 80.6 Nm against 73 Nm". Figures that hold do not stand alone if they prove nothing. */
    public Phrase summary() {
        if (Double.isNaN(actual) || Double.isNaN(limit)) {
            return Phrase.of("{}: {}", "{}: {}", kind.title(), status.label());
        }
        Phrase unit = new Phrase(kind.unit(), kind.unit().replace("rpm", "1/min"));
        if (status == Status.UNVERIFIED && holds(actual, limit)) {
            return Phrase.of(
                    "{}: {} despite {} {} against {} {}",
                    "{}: {} trotz {} {} gegenüber {} {}",
                    kind.title(),
                    status.label(),
                    actual,
                    unit,
                    limit,
                    unit);
        }
        return Phrase.of(
                "{}: {} {} against {} {}", "{}: {} {} gegenüber {} {}", kind.title(), actual, unit, limit, unit);
    }

    @Override
    public String toString() {
        return summary() + " (" + status.id() + ")";
    }

    Check from(Origin... more) {
        List<Origin> all = new ArrayList<>(origins);
        all.addAll(List.of(more));
        return new Check(kind, actual, limit, status, reason, working, all);
    }

    Check as(Status outcome, Sentence why) {
        return new Check(kind, actual, limit, outcome, why, working, origins);
    }

    /** A pass that rests on something unknown is none. Any other outcome stands. */
    Check doubted(Sentence why) {
        return status == Status.PASS ? as(Status.UNVERIFIED, why) : this;
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
