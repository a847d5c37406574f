package gearfit.sheet;

/** Which end of a line of text, or its middle, lies at the text's point. */
public enum Align {
    LEFT(0),
    CENTRE(0.5),
    RIGHT(1);

    private final double share;

    Align(double share) {
        this.share = share;
    }

    /** The part of the text's width that comes before the point. */
    double share() {
        return share;
    }
}
