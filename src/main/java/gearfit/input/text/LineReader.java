package gearfit.input.text;

import gearfit.input.Limits;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a user's text by lines, with any line ends. Unlike a BufferedReader it counts them and limits their length.
 *
 * <p>A caller either takes each line as a string from {@link #next}, or scans {@link #text} in place and moves on with
 * {@link #startOfNextLine}. The second way saves half the time on a mesh of millions of lines.
 */
public final class LineReader implements AutoCloseable {
    private final UserFile file;
    private final Reader reader;
    private final char[] text = new char[Limits.LINE_CHARACTERS + 1];

    /** From here to {@code filled} stands the start of a line whose end has not been read yet. */
    private int wholeLinesEnd;

    private int filled;
    private int line;

    /** Where the line ends that {@link #next} returned last. */
    private int lastEnd;

    public LineReader(UserFile file) {
        this.file = file;
        try {
            this.reader = file.reader();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    public static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() {
        int start = startOfNextLine(lastEnd);
        lastEnd = start < 0 ? 0 : endOfLine(start);
        return start < 0 ? null : new String(text, start, lastEnd - start);
    }

    /**
     * The buffer of whole lines, each with its line end. It is always the same array; after the last line it holds an empty
     * line at 0.
     */
    public char[] text() {
        return text;
    }

    /** The number of the present line, from 1. */
    public int line() {
        return line;
    }

    /** Where the line ends in which this position lies. */
    public int endOfLine(int position) {
        int end = position;
        while (!isLineEnd(text[end])) {
            end++;
        }
        return end;
    }

    /** Leaves the line in which this position lies, and returns where the next begins; -1 after the last. */
    public int startOfNextLine(int position) {
        int behind = line == 0 ? 0 : endOfLine(position) + 1;
        boolean afterReturn = behind > 0 && text[behind - 1] == '\r';
        int start = behind < wholeLinesEnd ? behind : refill();
        if (afterReturn && start >= 0 && text[start] == '\n') {
            start = start + 1 < wholeLinesEnd ? start + 1 : refill();
        }
        line += start < 0 ? 0 : 1;
        return start;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** Replaces the whole lines by further ones, and returns where these begin; -1 if there are none. */
    private int refill() {
        filled -= wholeLinesEnd;
        System.arraycopy(text, wholeLinesEnd, text, 0, filled);
        wholeLinesEnd = 0;
        while (wholeLinesEnd == 0) {
            if (!readMore()) {
                text[filled] = '\n';
                if (filled == 0) {
                    return -1;
                }
                filled++;
            }
            wholeLinesEnd = filled;
            while (wholeLinesEnd > 0 && !isLineEnd(text[wholeLinesEnd - 1])) {
                wholeLinesEnd--;
            }
        }
        return 0;
    }

    private boolean readMore() {
        if (filled == text.length) {
            throw Limits.exceeded(
                    UserFile.lineOf(file.name(), line + 1).toString(),
                    Limits.LINE_CHARACTERS,
                    "input.charactersInALine",
                    "input.checkRightFile");
        }
        try {
            int count = reader.read(text, filled, text.length - filled);
            filled += Math.max(0, count);
            return count >= 0;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
