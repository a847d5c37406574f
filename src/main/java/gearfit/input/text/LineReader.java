package gearfit.input.text;

import gearfit.input.Limits;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads a user's text by lines, with any line ends. Unlike a BufferedReader it counts them and limits their length. */
public final class LineReader implements AutoCloseable {
    private static final int BUFFER_CHARACTERS = 1 << 14;

    private final UserFile file;
    private final Reader reader;
    private final char[] buffer = new char[BUFFER_CHARACTERS];
    private int position;
    private int end;
    private int line;
    private boolean afterReturn;

    public LineReader(UserFile file) {
        this.file = file;
        try {
            this.reader = file.reader();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() {
        String start = "";
        while (position < end || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int from = position;
            int to = from;
            while (to < end && buffer[to] != '\n' && buffer[to] != '\r') {
                to++;
            }
            String text =
                    start.isEmpty() ? new String(buffer, from, to - from) : start + new String(buffer, from, to - from);
            if (text.length() > Limits.LINE_CHARACTERS) {
                throw file.lineTooLong(line + 1);
            }
            position = to;
            if (to < end) {
                afterReturn = buffer[position++] == '\r';
                line++;
                return text;
            }
            start = text;
        }
        if (start.isEmpty()) {
            return null;
        }
        line++;
        return start;
    }

    /** The number of the line that was read last, from 1. */
    public int line() {
        return line;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private boolean fill() {
        try {
            position = 0;
            end = Math.max(0, reader.read(buffer));
            return end > 0;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
