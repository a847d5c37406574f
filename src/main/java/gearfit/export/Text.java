package gearfit.export;

import java.util.Set;

/** Numbers and users' words for the text formats. A model has thousands of numbers, so they bypass BigDecimal. */
final class Text {
    private static final char REPLACEMENT = '\uFFFD';

    private Text() {}

    /** Appends a number with at most the given decimals and no exponent. Returns whether it has a decimal point. */
    static boolean appendNumber(StringBuilder text, double value, int decimals) {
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

    /** The text with spaces for line breaks and other control characters, and without what is not Unicode. */
    static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                line.append(' ');
            } else {
                line.appendCodePoint((c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF ? REPLACEMENT : c);
            }
        }
        return line.toString();
    }

    /** The name, or if that is taken the name with a number. Some readers merge things that have the same name. */
    static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int number = 2; !taken.add(candidate); number++) {
            candidate = name + " (" + number + ")";
        }
        return candidate;
    }
}
