package gearfit.mesh;

import gearfit.base.BadInputException;
import gearfit.base.Wording;
import gearfit.input.LineReader;
import gearfit.input.UserFile;
import java.util.stream.IntStream;

/** The lines of a text mesh, word by word. It makes no string of a word, since a file has tens of millions. */
final class Words implements AutoCloseable {
    private static final int EXACT_DIGITS = 18;
    private static final int EXACT_POWERS = 22;
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, EXACT_POWERS)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private final UserFile file;
    private final LineReader lines;
    private String line = "";
    private int start;
    private int end;

    Words(UserFile file) {
        this.file = file;
        this.lines = new LineReader(file);
    }

    /** Moves to the first word of the next line that has one; false at the end of the file. */
    boolean nextLine() {
        while (readLine()) {
            if (nextWord()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the line's next word, also past a backslash that continues it; false at its end or a comment. */
    boolean nextWord() {
        while (true) {
            start = end;
            while (start < line.length() && isSpace(line.charAt(start))) {
                start++;
            }
            end = start;
            while (end < line.length() && !isSpace(line.charAt(end)) && line.charAt(end) != '#') {
                end++;
            }
            if (end != start + 1 || line.charAt(start) != '\\' || !rest().isEmpty()) {
                return end > start;
            }
            if (!readLine()) {
                return false;
            }
        }
    }

    /** Moves on to this keyword, or to the end of the line. */
    void skipTo(String keyword) {
        boolean more = nextWord();
        while (more && !is(keyword)) {
            more = nextWord();
        }
    }

    /** Whether the word is this keyword, in any letter case. */
    boolean is(String keyword) {
        return end - start == keyword.length() && line.regionMatches(true, start, keyword, 0, keyword.length());
    }

    String word() {
        return line.substring(start, end);
    }

    /** The line after the word. */
    String rest() {
        return line.substring(end).strip();
    }

    /** The next three words as a point. */
    Point point(FileFacets facets) {
        return new Point(coordinate(facets), coordinate(facets), coordinate(facets));
    }

    /** The whole number with which the word begins, up to a slash; 0 if it is none. */
    int index() {
        boolean negative = line.charAt(start) == '-';
        long value = 0;
        for (int at = negative ? start + 1 : start; at < end && line.charAt(at) != '/'; at++) {
            value = 10 * value + line.charAt(at) - '0';
            if (!isDigit(line.charAt(at)) || value > Integer.MAX_VALUE) {
                return 0;
            }
        }
        return (int) (negative ? -value : value);
    }

    BadInputException error(String what) {
        return new BadInputException(file.name() + ", line " + lines.line() + ": " + what);
    }

    @Override
    public void close() {
        lines.close();
    }

    private boolean readLine() {
        Interrupts.check(lines.line());
        String next = lines.next();
        line = next == null ? "" : next;
        end = 0;
        return next != null;
    }

    private double coordinate(FileFacets facets) {
        if (!nextWord()) {
            throw error("a vertex lacks a coordinate. The file is truncated or damaged; export it again.");
        }
        double value = number();
        if (!facets.isPlausible(value)) {
            throw error(
                    Wording.quote(word()) + " is no coordinate. The file is truncated or damaged; export it again.");
        }
        return value;
    }

    /** Not a number if the word is none. Exporters group no thousands, so a comma is a decimal comma. */
    private double number() {
        char first = line.charAt(start);
        int at = first == '-' || first == '+' ? start + 1 : start;
        long digits = 0;
        int count = 0;
        int power = 0;
        int marks = 0;
        boolean anyDigit = false;
        for (; at < end && (line.charAt(at) | ' ') != 'e'; at++) {
            char c = line.charAt(at);
            if (c == '.' || c == ',') {
                marks++;
            } else if (!isDigit(c)) {
                return Double.NaN;
            } else if (count < EXACT_DIGITS) {
                anyDigit = true;
                digits = 10 * digits + c - '0';
                count += Long.signum(digits);
                power -= marks;
            } else {
                power += 1 - marks;
            }
        }
        double size = anyDigit && marks < 2 ? scaled(digits, power + exponent(at)) : Double.NaN;
        return first == '-' ? -size : size;
    }

    /** The exponent whose letter stands at this position; 0 at the word's end. */
    private double exponent(int letter) {
        if (letter == end) {
            return 0;
        }
        char sign = letter + 1 < end ? line.charAt(letter + 1) : ' ';
        int from = sign == '-' || sign == '+' ? letter + 2 : letter + 1;
        double value = from < end ? 0 : Double.NaN;
        for (int at = from; at < end; at++) {
            value = isDigit(line.charAt(at)) ? 10 * value + line.charAt(at) - '0' : Double.NaN;
        }
        return sign == '-' ? -value : value;
    }

    private static double scaled(long digits, double power) {
        double size = Math.abs(power);
        double factor = size <= EXACT_POWERS ? POWERS_OF_TEN[(int) size] : Math.pow(10, size);
        return power < 0 ? (double) digits / factor : (double) digits * factor;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\ufeff';
    }
}
