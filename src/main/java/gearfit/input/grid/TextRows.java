package gearfit.input.grid;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.input.number.Numbers;
import gearfit.input.text.LineReader;
import gearfit.input.text.TypedText;
import gearfit.input.text.UserFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows. Written here rather than taken from a CSV library, since a trace needs rows without a string
 * for each cell, and tables from a terminal need runs of spaces as their separator.
 */
final class TextRows implements RowReader {
    private static final CellKind[] ALL_TEXT = {};

    private final Grid grid;
    private final LineReader lines;
    private final Separator separator;
    private final RowBuilder cells;
    private final StringBuilder unquoted = new StringBuilder();
    private String line = "";
    private int usualSize;
    private boolean pastComments;

    TextRows(Grid grid, UserFile file, Separator separator) {
        this.grid = grid;
        this.lines = new LineReader(file);
        this.separator = separator;
        this.cells = new RowBuilder(grid);
    }

    /** Whether the line is Excel's "sep=;" or the fence of text that was copied from Markdown. */
    static boolean isDirective(String line) {
        return line.startsWith("```") || line.regionMatches(true, line.startsWith("\"") ? 1 : 0, "sep=", 0, 4);
    }

    @Override
    public @Nullable Row next() {
        while (advance()) {
            Row row = isDirective(line) || (separator == Separator.PIPE && line.matches("[-|: +]*+")) ? null : split();
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    @Override
    public void close() {
        lines.close();
    }

    private boolean advance() {
        String next = lines.next();
        line = next == null ? "" : TypedText.plainSpaces(next);
        return next != null;
    }

    private @Nullable Row split() {
        cells.start(lines.line());
        if (separator.isSpaces()) {
            return splitAtSpaces();
        }
        if (line.indexOf('"') >= 0 && !line.startsWith("# ")) {
            return splitQuoted();
        }
        splitPlain();
        return cells.build(line, ALL_TEXT);
    }

    private void splitPlain() {
        int from = 0;
        for (int to = line.indexOf(separator.sign()); to >= 0; to = line.indexOf(separator.sign(), from)) {
            cells.add(line, from, to);
            from = to + 1;
        }
        cells.add(line, from, line.length());
    }

    private @Nullable Row splitQuoted() {
        unquoted.setLength(0);
        for (int at = 0; at <= line.length(); at++) {
            int start = unquoted.length();
            int first = skipSpaces(at);
            int end = line.startsWith("\"", first) ? appendQuoted(first + 1) : -1;
            if (end < 0) {
                end = line.indexOf(separator.sign(), at);
                end = end < 0 ? line.length() : end;
                unquoted.setLength(start);
                unquoted.append(line, at, end);
            }
            cells.add(unquoted, start, unquoted.length());
            at = end;
        }
        return cells.build(unquoted.toString(), ALL_TEXT);
    }

    /** Returns where the cell ends, maybe in a later line; or -1 if the quotes are part of its text: "Big" axis. */
    private int appendQuoted(int from) {
        int start = unquoted.length();
        int firstLine = lines.line();
        int at = from;
        while (true) {
            int quote = line.indexOf('"', at);
            unquoted.append(line, at, quote < 0 ? line.length() : quote);
            cells.checkLength(unquoted.length() - start);
            if (quote < 0) {
                unquoted.append('\n');
                at = 0;
                if (!advance()) {
                    throw unclosed(firstLine);
                }
            } else if (line.startsWith("\"", quote + 1)) {
                unquoted.append('"');
                at = quote + 2;
            } else {
                int end = skipSpaces(quote + 1);
                if (end == line.length() || line.charAt(end) == separator.sign()) {
                    return end;
                }
                if (lines.line() > firstLine) {
                    throw unclosed(firstLine);
                }
                return -1;
            }
        }
    }

    private BadInputException unclosed(int firstLine) {
        return new BadInputException(Messages.text("input.quoteOpensHereNot", grid.place(firstLine)));
    }

    private @Nullable Row splitAtSpaces() {
        line = line.replace('\t', ' ');
        // Programs such as NumPy and gnuplot write their header as a comment.
        pastComments |= !line.isBlank() && !line.startsWith("#");
        boolean commentedHeader = !pastComments
                && line.startsWith("# ")
                && Stream.of(line.split(" ")).noneMatch(Numbers::isNumber);
        int at = skipSpaces(commentedHeader ? 1 : 0);
        while (at < line.length()) {
            int quote = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            int end = quote < 0 ? endOfWords(at) : quote + 1;
            cells.add(line, quote < 0 ? at : at + 1, quote < 0 ? end : quote);
            at = skipSpaces(end);
        }
        // An export that puts one space between cells shows an empty cell as two.
        if (cells.size() < usualSize && line.chars().filter(c -> c == ' ').count() == usualSize - 1) {
            cells.start(cells.line());
            splitPlain();
        }
        Row row = cells.build(line, ALL_TEXT);
        if (row != null && row.isNumber(0)) {
            usualSize = Math.max(usualSize, row.size());
        }
        return row;
    }

    /** A unit in brackets stays with the word before it. */
    private int endOfWords(int from) {
        int end = line.indexOf(separator == Separator.WIDE_SPACES ? "  " : " ", from);
        if (end < 0) {
            return line.length();
        }
        boolean unitFollows = line.startsWith(" [", end) || line.startsWith(" (", end);
        if (unitFollows && Character.isLetter(line.charAt(from))) {
            end = line.indexOf(' ', end + 1);
        }
        return end < 0 ? line.length() : end;
    }

    private int skipSpaces(int from) {
        int at = from;
        while (at < line.length() && line.charAt(at) == ' ') {
            at++;
        }
        return at;
    }
}
