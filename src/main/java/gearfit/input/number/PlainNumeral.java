package gearfit.input.number;

import com.fasterxml.jackson.core.io.NumberInput;

/**
 * The forms of number that programs write into tables, read in place for speed. {@link Numeral} gives the same values,
 * and reads all other forms too. Meshes have a parser of their own, since they need neither exact rounding nor the test
 * for a thousands separator.
 */
public enum PlainNumeral {
    WHOLE(DecimalMark.UNKNOWN),
    POINT(DecimalMark.POINT),
    COMMA(DecimalMark.COMMA),
    POINT_OR_THOUSANDS(DecimalMark.POINT),
    COMMA_OR_THOUSANDS(DecimalMark.COMMA),
    OTHER(DecimalMark.UNKNOWN);

    private static final int LONGEST = 40;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final DecimalMark mark;

    PlainNumeral(DecimalMark mark) {
        this.mark = mark;
    }

    public DecimalMark mark() {
        return mark;
    }

    public boolean isAmbiguous() {
        return this == POINT_OR_THOUSANDS || this == COMMA_OR_THOUSANDS;
    }

    /** The form of a stretch of text that is not empty. */
    public static PlainNumeral scan(String text, int from, int to) {
        int start = afterSign(text, from);
        int mark = skipDigits(text, start, to);
        if (mark == start || to - from > LONGEST) {
            return OTHER;
        }
        if (mark == to) {
            return WHOLE;
        }
        boolean point = text.charAt(mark) == '.';
        int end = skipDigits(text, mark + 1, to);
        if ((!point && text.charAt(mark) != ',') || (end < to && !isSmallExponent(text, end, to))) {
            return OTHER;
        }
        if (end == to && end - mark == 4 && mark - start <= 3 && text.charAt(start) != '0') {
            return point ? POINT_OR_THOUSANDS : COMMA_OR_THOUSANDS;
        }
        return point ? POINT : COMMA;
    }

    /** The value of any form but {@link #OTHER}, with its mark taken as the decimal mark. */
    public static double value(String text, int from, int to) {
        boolean negative = text.charAt(from) == '-';
        long digits = 0;
        int decimals = 0;
        for (int i = afterSign(text, from); i < to; i++) {
            char c = text.charAt(i);
            if (c > '9' || to - from > EXACT_DIGITS) {
                return NumberInput.parseDouble(text.substring(from, to).replace(',', '.'), true) + 0.0;
            }
            if (c >= '0') {
                digits = 10 * digits + (c - '0');
            } else {
                decimals = to - i - 1;
            }
        }
        // Both operands are exact, so the quotient is rounded as a full parser would round it.
        return (double) (negative ? -digits : digits) / POWERS_OF_TEN[decimals];
    }

    private static boolean isSmallExponent(String text, int from, int to) {
        if ((text.charAt(from) != 'e' && text.charAt(from) != 'E') || from + 1 == to) {
            return false;
        }
        int start = afterSign(text, from + 1);
        return start < to
                && skipDigits(text, start, to) == to
                && (to - start <= 2 || (to - start == 3 && text.charAt(start) == '0'));
    }

    private static int afterSign(String text, int at) {
        return text.charAt(at) == '-' || text.charAt(at) == '+' ? at + 1 : at;
    }

    private static int skipDigits(String text, int from, int to) {
        int at = from;
        while (at < to && Numeral.isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
