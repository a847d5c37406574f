package gearfit.input.number;

/** The decimal mark that the numbers of a column or a file show. */
public enum DecimalMark {
    UNKNOWN,
    POINT,
    COMMA,
    MIXED;

    /** What both show together. */
    public DecimalMark and(DecimalMark other) {
        if (this == other || other == UNKNOWN) {
            return this;
        }
        return this == UNKNOWN ? other : MIXED;
    }

    /** This, or what the wider context shows if this shows nothing. */
    public DecimalMark orElse(DecimalMark wider) {
        return this == UNKNOWN ? wider : this;
    }
}
