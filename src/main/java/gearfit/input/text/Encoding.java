package gearfit.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a file's bytes stand for text, and how many bytes its byte-order mark takes. */
public record Encoding(Charset charset, int markBytes) {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int WIDE_SAMPLE_BYTES = 1024;
    private static final int GARBLED_RUN = 3;

    /** Unicode where the bytes allow it, else the western code page in which they read best. */
    static Encoding of(UserFile file) throws IOException {
        byte[] head = file.head(SAMPLE_BYTES);
        Encoding unicode = ofHead(head);
        if (!unicode.charset.equals(StandardCharsets.UTF_8) || isUtf8(file)) {
            return unicode;
        }
        return new Encoding(codePage(head), unicode.markBytes);
    }

    /** The form of Unicode that a byte-order mark or the pattern of zero bytes shows. */
    public static Encoding ofHead(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 6), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\357\273\277")) {
            return new Encoding(StandardCharsets.UTF_8, start.endsWith("\357\273\277") ? start.length() : 3);
        }
        if (start.startsWith("\377\376\0\0")) {
            return new Encoding(Charset.forName("UTF-32LE"), 4);
        }
        if (start.startsWith("\0\0\376\377")) {
            return new Encoding(Charset.forName("UTF-32BE"), 4);
        }
        if (start.startsWith("\377\376")) {
            return new Encoding(StandardCharsets.UTF_16LE, 2);
        }
        if (start.startsWith("\376\377")) {
            return new Encoding(StandardCharsets.UTF_16BE, 2);
        }
        return new Encoding(unmarked(head), 0);
    }

    boolean isUnicode() {
        return charset.name().startsWith("UTF");
    }

    /** Read as Windows-1252, UTF-8 gives pairs such as Ã¶, and other scripts give runs of accents and signs. */
    static boolean looksGarbled(String line) {
        int run = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean foreign = c > 0xA0 && "äöüÄÖÜß°²³·–—„“”…".indexOf(c) < 0;
            run = foreign ? run + 1 : 0;
            if (run >= GARBLED_RUN || (i > 0 && line.charAt(i - 1) == 'Ã' && c > 0x7F && c != 'Õ')) {
                return true;
            }
        }
        return false;
    }

    /** Latin letters and digits leave the high bytes of UTF-16 and UTF-32 zero. */
    private static Charset unmarked(byte[] head) {
        int groups = Math.min(head.length, WIDE_SAMPLE_BYTES) / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < 4 * groups; i++) {
            zeros[i % 4] += head[i] == 0 ? 1 : 0;
        }
        int pattern = 0;
        for (int count : zeros) {
            pattern = pattern << 1 | (2 * count > groups ? 1 : 0);
        }
        return switch (pattern) {
            case 0b0111 -> Charset.forName("UTF-32LE");
            case 0b1110 -> Charset.forName("UTF-32BE");
            case 0b0101 -> StandardCharsets.UTF_16LE;
            case 0b1010 -> StandardCharsets.UTF_16BE;
            default -> StandardCharsets.UTF_8;
        };
    }

    private static boolean isUtf8(UserFile file) throws IOException {
        try (InputStream in = file.stream();
                Reader strict = new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Excel also saves "CSV (MS-DOS)" and "CSV (Macintosh)", whose umlauts are stray signs in Windows-1252. */
    private static Charset codePage(byte[] head) {
        Charset best = Charset.forName("windows-1252");
        boolean macLineEnds = new String(head, best).indexOf('\n') < 0;
        String other = macLineEnds && Charset.isSupported("x-MacRoman") ? "x-MacRoman" : "IBM850";
        if (umlautsInWords(head, best) == 0
                && Charset.isSupported(other)
                && umlautsInWords(head, Charset.forName(other)) > 0) {
            return Charset.forName(other);
        }
        return best;
    }

    private static int umlautsInWords(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        int count = 0;
        for (int i = 1; i + 1 < text.length(); i++) {
            if ("äöü".indexOf(text.charAt(i)) >= 0
                    && Character.isLetter(text.charAt(i - 1))
                    && Character.isLetter(text.charAt(i + 1))) {
                count++;
            }
        }
        return count;
    }
}
