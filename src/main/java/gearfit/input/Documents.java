package gearfit.input;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.input.text.ContentKind;
import gearfit.input.text.Encoding;
import gearfit.input.text.TypedText;
import gearfit.input.text.UserFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;

/** Reads JSON and YAML into {@link Node}s. */
public final class Documents {
    private static final int HEAD_BYTES = 4096;

    private Documents() {}

    /** Reads JSON or YAML, whichever the ending and the content show, in any common encoding. */
    public static Node read(Path file) {
        return read(UserFile.open(file));
    }

    /** As {@link #read(Path)}. */
    public static Node read(UserFile file) {
        ContentKind kind = file.kind();
        if (kind != ContentKind.TEXT) {
            throw file.error(Messages.text("input.notJsonYamlSave", kind.description()));
        }
        file.atMost(Limits.DOCUMENT_BYTES).requireKnownEncoding();
        return parse(file.text(), file.name());
    }

    /** Reads UTF-8 JSON that ships with the program, and loads little else. The caller closes the stream. */
    public static Node readJson(InputStream in, String name) {
        try {
            return JsonDocument.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads JSON or YAML text; the name stands for the file in messages, and its ending counts. */
    public static Node parse(String text, String name) {
        String content = TypedText.withoutEndMarks(text).replace("\r\n", "\n").replace('\r', '\n');
        if (content.stripLeading().startsWith("```")) {
            // Copied from Markdown with its fence. The lines stay, so that their numbers do.
            content = content.replaceAll("(?m)^```.*", "");
        }
        String plain = TypedText.plainSpaces(content);
        if (plain.isBlank()) {
            throw empty(name);
        }
        String ending = UserFile.endingOf(name);
        boolean namedYaml = ending.equals("yaml") || ending.equals("yml");
        if (!startsLikeJson(firstLine(plain))) {
            boolean json = ending.equals("json") && !startsLikeYaml(firstLine(plain));
            return json ? JsonDocument.parse(plain, name) : YamlDocument.parse(plain, name);
        }
        try {
            return JsonDocument.parse(content, name);
        } catch (BadInputException e) {
            // Text that is pasted from a mail or a web page is indented with no-break spaces.
            return namedYaml ? YamlDocument.parse(plain, name) : JsonDocument.parse(plain, name);
        }
    }

    /** For a command that takes either: whether the file is JSON or YAML rather than a table. */
    public static boolean isDocument(UserFile file) {
        if (file.kind() != ContentKind.TEXT) {
            return false;
        }
        if (Set.of("json", "jsonc", "yaml", "yml").contains(file.ending())) {
            return true;
        }
        byte[] head = file.head(HEAD_BYTES);
        String line = firstLine(
                TypedText.plainSpaces(new String(head, Encoding.ofHead(head).charset())));
        return line.startsWith("{") || (!Set.of("csv", "tsv", "txt").contains(file.ending()) && startsLikeYaml(line));
    }

    /** Refuses a "format" that this release does not read. Call it first: a later format's keys give misleading errors. */
    public static void requireFormat(Node document, int newest) {
        Node format = document.find("format").orElse(null);
        if (format != null && format.integer() > newest) {
            throw format.error(Messages.text("input.fileNewerGearfitOne", newest));
        }
        if (format != null && format.integer() < 1) {
            throw format.error(Messages.text("input.noSuchFormatWrite", newest));
        }
    }

    /** {@link Node#place} in every language, for a place that a document may print. */
    public static Phrase placeOf(Node node) {
        return node.where();
    }

    static BadInputException empty(String name) {
        return new BadInputException(Messages.text("input.fileHoldsNoData", name));
    }

    private static boolean startsLikeJson(String line) {
        return line.startsWith("{") || line.startsWith("[") || line.startsWith("/");
    }

    private static boolean startsLikeYaml(String line) {
        return line.startsWith("---") || line.startsWith("%YAML") || line.matches("(- )?[\\w$]++ *+:( .*+)?");
    }

    /** The first line that is neither empty nor a comment. */
    private static String firstLine(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
    }
}
