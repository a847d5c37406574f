package gearfit.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One weight of DejaVu Sans Condensed, read from the class path when it is first used. */
final class Typeface {
    /** Heights as parts of the font size. */
    static final double CAPITAL = 0.729;

    static final double ASCENT = 0.8;
    static final double DESCENT = 0.22;

    private static final int REPLACEMENT = 0xFFFD;

    private final byte[] file;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    // Making a subset reads from the parsed font, which is not safe for threads.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<TrueTypeFont> parsed = ThreadLocal.withInitial(this::parse);

    private static final class Regular {
        static final Typeface FACE = new Typeface("DejaVuSansCondensed.ttf");
    }

    private static final class Bold {
        static final Typeface FACE = new Typeface("DejaVuSansCondensed-Bold.ttf");
    }

    private Typeface(String name) {
        try (InputStream in = Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name)) {
            file = Objects.requireNonNull(in, name).readAllBytes();
            TrueTypeFont font = parsed.get();
            glyphs = font.getUnicodeCmapLookup();
            metrics = font.getHorizontalMetrics();
            unitsPerEm = font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Typeface of(boolean bold) {
        return bold ? Bold.FACE : Regular.FACE;
    }

    /** The text on one line: accents composed, breaks and tabs as spaces, other invisible characters left out. */
    static String oneLine(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c < 0x7F)) {
            return text;
        }
        StringBuilder line = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> {
            int type = Character.getType(c);
            if (Character.isWhitespace(c)) {
                line.append(' ');
            } else if (type == Character.SURROGATE || (c & 0xFFFE) == 0xFFFE) {
                line.appendCodePoint(REPLACEMENT);
            } else if (type != Character.CONTROL && type != Character.FORMAT) {
                line.appendCodePoint(c);
            }
        });
        return line.toString();
    }

    /** This thread's own copy of the font. */
    TrueTypeFont font() {
        return parsed.get();
    }

    boolean has(int codePoint) {
        return Character.isBmpCodePoint(codePoint) && glyphs.getGlyphId(codePoint) != 0;
    }

    /** The text with a replacement sign for each character that the font lacks. */
    String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> shown.appendCodePoint(has(c) ? c : REPLACEMENT));
        return shown.toString();
    }

    /** In font sizes. A missing character counts as a full square, which is what another font is likely to take. */
    double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            width += has(c) ? metrics.getAdvanceWidth(glyphs.getGlyphId(c)) / unitsPerEm : 1;
            i += Character.charCount(c);
        }
        return width;
    }

    private TrueTypeFont parse() {
        try {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            // Ligatures would make text narrower than it was measured, and harder to search.
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
