package gearfit.compare;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.compare.Criterion.Kind;
import gearfit.verdict.Topic;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Whether B does what A does. Less than A may still be enough, which only the duty can tell. */
record Performance(Drive a, Drive b) {
    /** The codes round a ratio to a tenth. */
    private static final double SAME_RATIO = 0.051;

    Criterion ratio() {
        Criterion ratio = Criterion.met(Kind.RATIO);
        if (a.ratio().isEmpty() || b.ratio().isEmpty()) {
            return ratio.but(
                    Topic.OTHER_RATIO,
                    "compare.codeNoRatio",
                    which(a.ratio().isEmpty(), b.ratio().isEmpty()));
        }
        if (!keepsRatio()) {
            ratio = ratio.but(
                    Topic.OTHER_RATIO,
                    "compare.ratioPlaceSpeedsTorques",
                    b.ratio().getAsDouble(),
                    a.ratio().getAsDouble());
        }
        return b.ratings().isEmpty()
                ? ratio.but(
                        Topic.OTHER_RATIO,
                        "compare.tablesCannotConfirmB",
                        b.ratio().getAsDouble())
                : ratio;
    }

    boolean keepsRatio() {
        return a.ratio().isPresent()
                && b.ratio().isPresent()
                && Math.abs(a.ratio().getAsDouble() - b.ratio().getAsDouble()) < SAME_RATIO;
    }

    Criterion ratings() {
        Criterion ratings = Criterion.met(Kind.RATINGS);
        if (isUnrated(a) || isUnrated(b)) {
            ratings = ratings.but(Topic.NO_RATING, "compare.tablesHoldNoRatings", which(isUnrated(a), isUnrated(b)));
        }
        // A code does not fix the winding, so each of A's needs its match among B's.
        Set<String> worse = new LinkedHashSet<>();
        boolean heavierOrHotter = false;
        for (Rating ofA : b.ratings().isEmpty() ? List.<Rating>of() : a.ratings()) {
            Rating match = b.ratings().stream()
                    .min(Comparator.comparingInt(
                            ofB -> shortfalls(List.of(ofA), List.of(ofB)).size()))
                    .orElseThrow();
            List<String> ofTheMatch = shortfalls(List.of(ofA), List.of(match));
            worse.addAll(ofTheMatch);
            heavierOrHotter |= ofTheMatch.isEmpty() && (match.aTh() > ofA.aTh() || match.j1() > ofA.j1());
            if (b.ratings().size() > 1 && ofTheMatch.isEmpty()) {
                ratings = ratings.but(Topic.WINDING, "compare.windingRpmOrderB", ofA.n1N(), match.n1N());
            }
        }
        if (heavierOrHotter) {
            ratings = ratings.but(Topic.HEAT_AND_INERTIA, "compare.bMoreInertiaJ1");
        }
        // Without rating rows, only the shaft loads are compared.
        worse.addAll(shortfalls(List.of(), List.of()));
        if (!worse.isEmpty()) {
            ratings = ratings.but(Topic.LESS_CAPABLE, "compare.bWorseCheckAgainst", String.join(", ", worse));
        }
        return a.options().brake() && !b.options().brake()
                ? ratings.but(Topic.LESS_CAPABLE, "compare.bLacksABrake")
                : ratings;
    }

    private List<String> shortfalls(List<Rating> ofA, List<Rating> ofB) {
        return Stream.of(Characteristic.values())
                .filter(figure -> figure.isWorse(figure.values(b, ofB), figure.values(a, ofA)))
                .map(Characteristic::symbol)
                .toList();
    }

    private static boolean isUnrated(Drive drive) {
        return drive.ratings().isEmpty() || drive.shaftLoads().isEmpty();
    }

    private static Phrase which(boolean first, boolean second) {
        return first && second ? Messages.phrase("compare.aAndB") : Phrase.verbatim(first ? "A" : "B");
    }
}
