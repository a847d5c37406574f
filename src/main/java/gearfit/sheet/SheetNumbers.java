package gearfit.sheet;

/** Writes the thousands of coordinates of a file, faster than {@code Decimals} would. */
final class SheetNumbers {
    private SheetNumbers() {}

    /** Appends the value with at most so many decimals and no trailing zeros. */
    static StringBuilder append(StringBuilder out, double value, int decimals) {
        long unit = (long) Math.pow(10, decimals);
        long rest = Math.round(Math.abs(value) * unit);
        out.append(value < 0 && rest > 0 ? "-" : "").append(rest / unit);
        rest %= unit;
        if (rest > 0) {
            out.append('.');
        }
        while (rest > 0) {
            unit /= 10;
            out.append(rest / unit);
            rest %= unit;
        }
        return out;
    }
}
