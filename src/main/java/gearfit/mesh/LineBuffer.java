package gearfit.mesh;

import gearfit.input.Limits;
import gearfit.input.text.UserFile;
import java.io.IOException;
import java.io.Reader;

/**
 * Whole lines of a file in one array, each with its line end. Unlike a LineReader it neither copies a line nor looks
 * for its end beforehand, which would double the time for a mesh of millions of lines.
 */
final class LineBuffer implements AutoCloseable {
    private final UserFile file;
    private final Reader reader;
    private final char[] text = new char[Limits.LINE_CHARACTERS + 1];

    /** The whole lines end here. From here to {@code filled} stands the start of the next. */
    private int whole;

    private int filled;
    private int line;

    LineBuffer(UserFile file) {
        this.file = file;
        try {
            this.reader = file.reader();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** Always the same array. After the last line it holds an empty one, at 0. */
    char[] text() {
        return text;
    }

    /** The number of the present line, from 1. */
    int line() {
        return line;
    }

    /** Where the line ends in which this position lies. */
    int endOfLine(int position) {
        int end = position;
        while (!isLineEnd(text[end])) {
            end++;
        }
        return end;
    }

    /** Leaves the line in which this position lies, and returns where the next begins; -1 after the last. */
    int next(int position) {
        int behind = line == 0 ? 0 : endOfLine(position) + 1;
        boolean afterReturn = behind > 0 && text[behind - 1] == '\r';
        int start = behind < whole ? behind : refill();
        if (afterReturn && start >= 0 && text[start] == '\n') {
            start = start + 1 < whole ? start + 1 : refill();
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
        Interrupts.check();
        filled -= whole;
        System.arraycopy(text, whole, text, 0, filled);
        whole = 0;
        while (whole == 0) {
            if (!readMore()) {
                text[filled] = '\n';
                if (filled == 0) {
                    return -1;
                }
                filled++;
            }
            whole = filled;
            while (whole > 0 && !isLineEnd(text[whole - 1])) {
                whole--;
            }
        }
        return 0;
    }

    private boolean readMore() {
        if (filled == text.length) {
            throw file.lineTooLong(line + 1);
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
