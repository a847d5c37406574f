package gearfit.selection;

import gearfit.base.Phrase;

/** A bound on a figure of a candidate. */
public enum Filter {
    MIN_RATIO("", new Phrase("Least ratio", "Kleinste Übersetzung")),
    MAX_RATIO("", new Phrase("Largest ratio", "Größte Übersetzung")),
    MAX_BACKLASH("arcmin", new Phrase("Largest backlash", "Größtes Drehspiel")),
    MAX_INERTIA_RATIO("", new Phrase("Largest inertia ratio", "Größtes Trägheitsverhältnis")),
    MIN_RESERVE("%", new Phrase("Least reserve", "Kleinste Reserve")),
    MAX_LENGTH("mm", new Phrase("Largest length", "Größte Länge")),
    MAX_WIDTH("mm", new Phrase("Largest width", "Größte Breite"));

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
        return Phrase.of(
                "{} {}{}, but it has {}{}", "{} {}{}, vorhanden {}{}", label(), bound, gap, value(candidate), gap);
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
