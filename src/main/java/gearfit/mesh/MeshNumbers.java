package gearfit.mesh;

import java.util.stream.IntStream;

/**
 * Reads the numbers of a text mesh in place, between a start and an end in an array. It is not {@code PlainNumeral},
 * which rounds exactly and so makes a string of each number with an exponent: text STL has tens of millions of those,
 * and a last bit does not matter in a mesh.
 */
final class MeshNumbers {
    /** Below this, a long has room for one more digit. */
    private static final long ROOM_FOR_A_DIGIT = 100_000_000_000_000_000L;

    private static final int EXACT_POWERS = 22;
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, EXACT_POWERS)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private MeshNumbers() {}

    /** The whole number with which the word begins, up to a slash; 0 if it is none. */
    static int index(char[] text, int start, int end) {
        boolean negative = text[start] == '-';
        long value = 0;
        for (int at = negative ? start + 1 : start; at < end && text[at] != '/'; at++) {
            value = 10 * value + text[at] - '0';
            if (!isDigit(text[at]) || value > Integer.MAX_VALUE) {
                return 0;
            }
        }
        return (int) (negative ? -value : value);
    }

    /** Not a number if the word is none. Exporters group no thousands, so a comma is a decimal comma. */
    static double number(char[] text, int start, int end) {
        int from = afterSign(text, start);
        long digits = 0;
        int power = 0;
        int marks = 0;
        int at = from;
        for (; at < end; at++) {
            char c = text[at];
            if (c < '0' || c > '9') {
                if (c != '.' && c != ',') {
                    break;
                }
                marks++;
            } else if (digits < ROOM_FOR_A_DIGIT) {
                digits = 10 * digits + c - '0';
                power -= marks;
            } else {
                power += 1 - marks;
            }
        }
        double size = at - from > marks && marks < 2 ? scaled(digits, power + exponent(text, at, end)) : Double.NaN;
        return text[start] == '-' ? -size : size;
    }

    /** What follows the digits: 0 if nothing does, and not a number if it is no exponent. */
    private static double exponent(char[] text, int letter, int end) {
        if (letter == end) {
            return 0;
        }
        if ((text[letter] != 'e' && text[letter] != 'E') || letter + 1 == end) {
            return Double.NaN;
        }
        int from = afterSign(text, letter + 1);
        double value = from < end ? 0 : Double.NaN;
        for (int at = from; at < end; at++) {
            value = isDigit(text[at]) ? 10 * value + text[at] - '0' : Double.NaN;
        }
        return text[letter + 1] == '-' ? -value : value;
    }

    private static double scaled(long digits, double power) {
        double size = Math.abs(power);
        double factor = size <= EXACT_POWERS ? POWERS_OF_TEN[(int) size] : Math.pow(10, size);
        return power < 0 ? (double) digits / factor : (double) digits * factor;
    }

    private static int afterSign(char[] text, int at) {
        return text[at] == '-' || text[at] == '+' ? at + 1 : at;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
