package gearfit.export;

/**
 * Writes the thousands of numbers of a model file, faster than {@code Decimals} would. Unlike the writer for sheets it
 * rounds the fraction apart from the whole part, because the 13 decimals of STEP exceed what one double holds.
 */
final class ModelNumbers {

    private ModelNumbers() {}

    /** Appends a number with at most the given decimals and no exponent. Returns whether it has a decimal point. */
    static boolean append(StringBuilder text, double value, int decimals) {
        long scale = 1;
        for (int i = 0; i < decimals; i++) {
            scale *= 10;
        }
        double size = Math.abs(value);
        long whole = (long) size;
        long fraction = Math.round((size - (double) whole) * (double) scale);
        if (fraction == scale) {
            whole++;
            fraction = 0;
        }
        if (value < 0 && (whole != 0 || fraction != 0)) {
            text.append('-');
        }
        text.append(whole);
        if (fraction == 0) {
            return false;
        }
        // The leading 1 keeps the fraction's zeros, and then gives way to the point.
        long digits = scale + fraction;
        while (digits % 10 == 0) {
            digits /= 10;
        }
        int point = text.length();
        text.append(digits).setCharAt(point, '.');
        return true;
    }
}
