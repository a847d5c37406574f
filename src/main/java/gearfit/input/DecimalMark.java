package gearfit.input;

/** The decimal mark that the numbers of a column or a file show. */
enum DecimalMark {
    UNKNOWN,
    POINT,
    COMMA,
    MIXED;

    /** What both show together. */
    DecimalMark and(DecimalMark other) {
        if (this == other || other == UNKNOWN) {
            return this;
        }
        return this == UNKNOWN ? other : MIXED;
    }

    /** This, or what the wider context shows if this shows nothing. */
    DecimalMark orElse(DecimalMark wider) {
        return this == UNKNOWN ? wider : this;
    }
}
