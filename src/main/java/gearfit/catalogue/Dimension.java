package gearfit.catalogue;

import gearfit.base.Decimals;
import gearfit.base.Phrase;

/**
 * One dimension of a drive, in millimetres unless it is a count or an angle in degrees.
 *
 * @param fit the ISO 286 tolerance class, as "h6"; empty if there is none
 */
public record Dimension(String symbol, double value, Form form, String fit, Origin origin, Phrase meaning) {

    /** What the value measures. */
    public enum Form {
        LENGTH,
        DIAMETER,
        SQUARE,
        THREAD,
        COUNT,
        ANGLE
    }

    public Source source() {
        return origin.source();
    }

    public boolean isAssumed() {
        return source() == Source.ASSUMED;
    }

    /** The value with its sign, as on a drawing, without the fit: "Ø70", "□98", "M8". */
    public String size() {
        String number = Decimals.upTo(value, 3);
        return switch (form) {
            case DIAMETER -> "Ø" + number;
            case SQUARE -> "□" + number;
            case THREAD -> "M" + number;
            case ANGLE -> number + "°";
            case LENGTH, COUNT -> number;
        };
    }

    /** The size and the fit: "Ø70 h6". */
    public String text() {
        return fit.isEmpty() ? size() : size() + " " + fit;
    }
}
