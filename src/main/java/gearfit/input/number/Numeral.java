package gearfit.input.number;

import gearfit.input.text.TypedText;

/**
 * A number as it is written, read both ways: with a decimal point and with a decimal comma. A reading that the text
 * does not allow is NaN. Only a text such as 1,500 has two different readings.
 */
public record Numeral(double withPoint, double withComma) {
    private static final int LONGEST = 400;
    private static final int GROUP = 3;

    public static Numeral of(String text) {
        if (text.length() > LONGEST) {
            return new Numeral(Double.NaN, Double.NaN);
        }
        String plain = TypedText.clean(text);
        return new Numeral(read(plain, '.', ','), read(plain, ',', '.'));
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    public boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** What this number tells about the file that it stands in. */
    public DecimalMark provenMark() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return DecimalMark.UNKNOWN;
        }
        return Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** The value, or NaN if this is no number or the mark does not settle it. */
    public double value(DecimalMark mark) {
        if (!isAmbiguous()) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        return switch (mark) {
            case POINT -> withPoint;
            case COMMA -> withComma;
            case UNKNOWN, MIXED -> Double.NaN;
        };
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static double read(String text, char decimalMark, char groupMark) {
        if (text.isEmpty()) {
            return Double.NaN;
        }
        boolean negative = isMinus(text.charAt(0));
        int start = negative || text.charAt(0) == '+' ? 1 : 0;
        int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
        int end = exponent < 0 ? text.length() : exponent;
        int mark = text.lastIndexOf(decimalMark, end);
        StringBuilder digits = new StringBuilder(text.length());
        if (!appendWhole(text, start, mark < 0 ? end : mark, exponent < 0 ? groupMark : ' ', digits)) {
            return Double.NaN;
        }
        int wholeDigits = digits.length();
        if (mark >= 0 && !appendDigits(text, mark + 1, end, digits.append('.'))) {
            return Double.NaN;
        }
        if (wholeDigits == 0 && digits.length() < 2) {
            return Double.NaN;
        }
        if (exponent >= 0 && !appendExponent(text, exponent + 1, digits)) {
            return Double.NaN;
        }
        double value = Double.parseDouble(digits.toString());
        if (Double.isInfinite(value)) {
            return Double.NaN;
        }
        return negative && value != 0 ? -value : value;
    }

    /** Plain digits, or one to three digits that do not start with 0 and then groups of three. */
    private static boolean appendWhole(String text, int from, int to, char groupMark, StringBuilder digits) {
        int at = from;
        while (at < to && isDigit(text.charAt(at))) {
            digits.append(text.charAt(at++));
        }
        if (at == to) {
            return true;
        }
        char separator = text.charAt(at);
        boolean groups = separator == groupMark || separator == ' ' || separator == '\'' || separator == '’';
        if (!groups || at == from || at - from > GROUP || text.charAt(from) == '0') {
            return false;
        }
        for (; at < to; at += GROUP + 1) {
            if (text.charAt(at) != separator
                    || at + GROUP >= to
                    || !appendDigits(text, at + 1, at + 1 + GROUP, digits)) {
                return false;
            }
        }
        return true;
    }

    private static boolean appendExponent(String text, int from, StringBuilder digits) {
        boolean negative = from < text.length() && isMinus(text.charAt(from));
        int start = negative || text.startsWith("+", from) ? from + 1 : from;
        return start < text.length() && appendDigits(text, start, text.length(), digits.append(negative ? "e-" : "e"));
    }

    private static boolean appendDigits(String text, int from, int to, StringBuilder digits) {
        for (int i = from; i < to; i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        digits.append(text, from, to);
        return true;
    }

    /** The hyphen, the minus sign, and the dashes that word processors put in its place. */
    private static boolean isMinus(char c) {
        return c == '-' || c == '−' || (c >= 0x2010 && c <= 0x2013);
    }
}
