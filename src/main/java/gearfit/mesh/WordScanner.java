package gearfit.mesh;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.text.LineReader;
import gearfit.input.text.UserFile;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The lines of a text mesh, word by word. It makes no string of a word, since a file has tens of millions. */
final class WordScanner implements AutoCloseable {
    private final UserFile file;
    private final LineReader lines;
    private final char[] text;
    private int start;
    private int end;

    WordScanner(UserFile file) {
        this.file = file;
        this.lines = new LineReader(file);
        this.text = lines.text();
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
            char[] line = text;
            int at = end;
            // Plain spaces, letters and digits are told by the first comparisons, which saves much time.
            while (line[at] == ' ' || (isSpace(line[at]) && !LineReader.isLineEnd(line[at]))) {
                at++;
            }
            start = at;
            char c = line[at];
            while ((c > '#' && c <= '~') || (!isSpace(c) && c != '#')) {
                c = line[++at];
            }
            end = at;
            if (end != start + 1 || line[start] != '\\' || !rest().isEmpty()) {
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

    /** Whether the word is this lower-case keyword, in any letter case. */
    boolean is(String keyword) {
        return end - start == keyword.length() && beginsWith(keyword);
    }

    String word() {
        return new String(text, start, end - start);
    }

    /** The line after the word. */
    String rest() {
        return new String(text, end, lines.endOfLine(end) - end).strip();
    }

    /** The next three words as a point. */
    Vector3D point(FacetCollector facets) {
        return Vector3D.of(coordinate(facets), coordinate(facets), coordinate(facets));
    }

    /** The whole number with which the word begins, up to a slash; 0 if it is none. */
    int index() {
        return MeshNumbers.index(text, start, end);
    }

    BadInputException error(String what) {
        return new BadInputException(UserFile.lineOf(file.name(), lines.line()) + ": " + what);
    }

    @Override
    public void close() {
        lines.close();
    }

    private boolean readLine() {
        Interrupts.check(lines.line());
        int next = lines.startOfNextLine(end);
        start = Math.max(0, next);
        end = start;
        return next >= 0;
    }

    private boolean beginsWith(String keyword) {
        for (int i = 0; i < keyword.length(); i++) {
            char c = text[start + i];
            char wanted = keyword.charAt(i);
            if (c != wanted && Character.toLowerCase(c) != wanted) {
                return false;
            }
        }
        return true;
    }

    private double coordinate(FacetCollector facets) {
        if (!nextWord()) {
            throw error(Messages.text("mesh.vertexLacksCoordinateFile"));
        }
        double value = MeshNumbers.number(text, start, end);
        if (!facets.isPlausible(value)) {
            throw error(Messages.text("mesh.noCoordinateFileTruncated", Wording.quote(word())));
        }
        return value;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\ufeff';
    }
}
