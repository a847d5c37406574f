package gearfit.selection;

import gearfit.base.Messages;
import gearfit.base.Phrase;

/** A bound on a figure of a candidate. */
public enum Filter {
    MIN_RATIO("", Messages.phrase("selection.leastRatio")),
    MAX_RATIO("", Messages.phrase("selection.largestRatio")),
    MAX_BACKLASH("arcmin", Messages.phrase("selection.largestBacklash")),
    MAX_INERTIA_RATIO("", Messages.phrase("selection.largestInertiaRatio")),
    MIN_RESERVE("%", Messages.phrase("selection.leastReserve")),
    MAX_LENGTH("mm", Messages.phrase("selection.largestLength")),
    MAX_WIDTH("mm", Messages.phrase("selection.largestWidth"));

    /** Ratios are printed to four digits, and people type them as printed. */
    private static final double PRINTED = 5e-4;

    private static final double ROUNDING = 1e-9;

    private final String unit;
    private final Phrase label;

    Filter(String unit, Phrase label) {
        this.unit = unit;
        this.label = label;
    }

    public String unit() {
        return unit;
    }

    public Phrase label() {
        return label;
    }

    /** Whether a drive outside the bound is left out altogether, and not shown as a near miss. */
    boolean limitsTheSearch() {
        return this == MIN_RATIO || this == MAX_RATIO;
    }

    boolean admits(Candidate candidate, double bound) {
        return utilisation(candidate, bound) <= 1 + (limitsTheSearch() ? PRINTED : ROUNDING);
    }

    /** How far the candidate goes toward the bound, like a utilisation. */
    double utilisation(Candidate candidate, double bound) {
        return switch (this) {
            case MIN_RATIO -> bound / value(candidate);
            case MIN_RESERVE -> (100 - value(candidate)) / (100 - bound);
            default -> value(candidate) / bound;
        };
    }

    Phrase objection(Candidate candidate, double bound) {
        String gap = unit.isEmpty() ? "" : " " + unit;
        return Messages.phrase("selection.butItHas", label(), bound, gap, value(candidate), gap);
    }

    private double value(Candidate candidate) {
        return switch (this) {
            case MIN_RATIO, MAX_RATIO -> candidate.rating().i();
            case MAX_BACKLASH -> candidate.backlash();
            case MAX_INERTIA_RATIO -> candidate.sizing().inertiaRatio().orElseThrow();
            case MIN_RESERVE -> 100 * candidate.reserve();
            case MAX_LENGTH -> candidate.length();
            case MAX_WIDTH -> candidate.width();
        };
    }
}
