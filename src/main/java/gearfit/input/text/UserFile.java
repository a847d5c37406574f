package gearfit.input.text;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.input.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user's file that exists, is not empty, and can be read any number of times, even if it is a pipe. */
public final class UserFile {
    private static final int HEAD_BYTES = 4096;

    private final String name;
    private final long size;
    private final @Nullable Path path;
    private final byte[] held;
    private @Nullable Encoding encoding;

    private UserFile(String name, long size, @Nullable Path path, byte[] held) {
        this.name = name;
        this.size = size;
        this.path = path;
        this.held = held;
        if (size == 0) {
            throw empty();
        }
    }

    /** Refuses a path that is missing, a folder, unreadable, empty or too large. */
    public static UserFile open(Path path) {
        String name = path.toString();
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new BadInputException(Messages.text("input.folderNameFile", name));
            }
            try (InputStream in = Files.newInputStream(path)) {
                return attributes.isRegularFile()
                        ? new UserFile(name, attributes.size(), path, new byte[0]).atMost(Limits.FILE_BYTES)
                        : piped(name, in);
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Content that is in memory already, under the name that messages give it. */
    public static UserFile of(String name, byte[] content) {
        return new UserFile(name, content.length, null, content.clone());
    }

    private static UserFile piped(String name, InputStream in) throws IOException {
        byte[] content = in.readNBytes(Limits.PIPE_BYTES);
        if (in.read() >= 0) {
            throw Limits.exceeded(name, Limits.PIPE_BYTES / 1_000_000, "input.mbThroughAPipe", "input.saveFile");
        }
        return new UserFile(name, content.length, null, content);
    }

    /** The path as the user gave it. */
    public String name() {
        return name;
    }

    /** The name's ending in lower case and without the dot; empty if it has none. */
    public String ending() {
        return endingOf(name);
    }

    /** The size in bytes. */
    public long size() {
        return size;
    }

    /** The bytes from the start, unbuffered. */
    public InputStream stream() throws IOException {
        return path == null ? new ByteArrayInputStream(held) : Files.newInputStream(path);
    }

    /** The first bytes; fewer if the file is shorter. */
    public byte[] head(int count) {
        try (InputStream in = stream()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The text from the start, unbuffered, in the encoding that the bytes show and without a byte-order mark. */
    public Reader reader() throws IOException {
        Encoding found = encoding();
        InputStream in = stream();
        in.skipNBytes(found.markBytes());
        return new InputStreamReader(in, found.charset());
    }

    /** The error "NAME: what". */
    public BadInputException error(String what) {
        return new BadInputException(name + ": " + what);
    }

    /** The error for a failure while reading {@link #stream} or {@link #reader}. */
    public BadInputException unreadable(IOException cause) {
        return unreadable(name, cause);
    }

    private BadInputException empty() {
        return error(Messages.text("input.fileEmptyCheckSaved"));
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public ContentKind kind() {
        return ContentKind.of(head(HEAD_BYTES));
    }

    public UserFile atMost(long bytes) {
        if (size > bytes) {
            throw Limits.exceeded(name, bytes / 1_000_000, "input.megabytes", "input.checkRightFileShorten");
        }
        return this;
    }

    /** Refuses text that would come out garbled, where its names matter and not only its numbers. */
    public void requireKnownEncoding() {
        if (encoding().isUnicode()) {
            return;
        }
        try (LineReader lines = new LineReader(this)) {
            for (String line = lines.next(); line != null && lines.line() <= Limits.ROWS; line = lines.next()) {
                if (Encoding.looksGarbled(line)) {
                    throw new BadInputException(
                            Messages.text("input.textEncodingMixedNeither", lineOf(name, lines.line())));
                }
            }
        }
    }

    private Encoding encoding() {
        try {
            if (encoding == null) {
                encoding = Encoding.of(this);
            }
            return encoding;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public String text() {
        try (Reader reader = reader()) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Names a line of a file, as "trace.csv, line 12". */
    public static Phrase lineOf(String name, int line) {
        return Messages.phrase("input.line", name, line);
    }

    public static String endingOf(String name) {
        int dot = name.lastIndexOf('.');
        boolean inFileName = dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
        return inFileName ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static BadInputException unreadable(String name, IOException cause) {
        String what;
        if (cause instanceof NoSuchFileException) {
            what = Messages.text("input.noSuchFileCheck");
        } else if (cause instanceof AccessDeniedException) {
            what = Messages.text("input.permissionDeniedCloseOther");
        } else {
            String reason = cause instanceof FileSystemException refused ? refused.getReason() : cause.getMessage();
            what = Messages.text("input.cannotReadCheckPath", String.valueOf(reason));
        }
        return new BadInputException(name + ": " + what, cause);
    }
}
