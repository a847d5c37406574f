package gearfit.base;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers with a decimal point and no exponent, whatever the locale. */
public final class Decimals {
    private Decimals() {}

    /** At most six decimals, without trailing zeros: 7.5, 56. */
    public static String plain(double value) {
        return upTo(value, 6);
    }

    /** At most the given decimals, without trailing zeros. */
    public static String upTo(double value, int decimals) {
        return Double.isFinite(value)
                ? rounded(value, decimals).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** Exactly the given decimals: 7.50. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? rounded(value, decimals).toPlainString() : Double.toString(value);
    }

    /** Rounds the decimals to the given significant digits and keeps every whole digit: 67.24, 12346. */
    public static String significant(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return upTo(value, 0);
        }
        int wholeDigits = (int) Math.floor(Math.log10(Math.abs(value))) + 1;
        return upTo(value, Math.min(12, Math.max(0, digits - wholeDigits)));
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
