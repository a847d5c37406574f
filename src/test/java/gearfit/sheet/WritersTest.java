package gearfit.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.base.OutputFile;
import gearfit.solid.Colour;
import gearfit.testing.ForeignTool;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritersTest {
    private static final String AWKWARD = "Ø□ äß \"<b>&\" (a\\) =1 输送 😀";
    private static final TextStyle STYLE = TextStyle.points(9);

    /** 10 pixels to the millimetre. */
    private static final int DPI = 254;

    @TempDir
    Path folder;

    @Test
    void popplerDrawsThePdfAtTrueSize() throws IOException {
        Path pdf = write("a.pdf", PdfWriter.of("title", List.of(page())));

        ForeignTool.named("pdftoppm").run("-png", "-singlefile", "-r", DPI, pdf, folder.resolve("a"));

        assertDrawn(ImageIO.read(folder.resolve("a.png").toFile()));
    }

    @Test
    void librsvgDrawsTheSvgAtTrueSize() throws IOException {
        Path svg = write("a.svg", SvgWriter.of(AWKWARD, page()));

        ForeignTool.named("rsvg-convert").run("-d", DPI, "-p", DPI, "-o", folder.resolve("a.png"), svg);

        assertDrawn(ImageIO.read(folder.resolve("a.png").toFile()));
    }

    @Test
    void manyPagesShareTwoEmbeddedFontsAndKeepTheirText() {
        Path pdf = write("a.pdf", PdfWriter.of(AWKWARD, List.of(page(), page(), page())));

        assertThat(ForeignTool.named("pdffonts").run(pdf).lines().skip(2))
                .hasSize(2)
                .allMatch(line -> line.matches("[A-Z]{6}\\+DejaVuSansCondensed.* yes +yes +yes .*"));
        assertThat(ForeignTool.named("pdftotext").run(pdf, "-").lines())
                .filteredOn(line -> line.endsWith(AWKWARD))
                .hasSize(3);
    }

    @Test
    void textIsAsWideAsItWasMeasured() {
        Path pdf = write("a.pdf", PdfWriter.of("", List.of(page())));

        Matcher word = Pattern.compile("xMin=\"([\\d.]+)\".*xMax=\"([\\d.]+)\".*>Tiefflieger<")
                .matcher(ForeignTool.named("pdftotext").run("-bbox", pdf, "-"));

        assertThat(word.find()).isTrue();
        assertThat(Double.parseDouble(word.group(2)) * 25.4 / 72).isCloseTo(95, within(0.02));
        assertThat(Double.parseDouble(word.group(1)) * 25.4 / 72)
                .isCloseTo(95 - STYLE.inBold().width("Tiefflieger"), within(0.02));
    }

    @Test
    void theSvgKeepsItsTextAndEmbedsAFontThatHasIt() throws Exception {
        byte[] svg = bytes(SvgWriter.of(AWKWARD, page()));

        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(svg))
                        .getElementsByTagName("text")
                        .item(0)
                        .getTextContent())
                .isEqualTo(AWKWARD);
        Matcher data = Pattern.compile("font/ttf;base64,([^)]+)").matcher(new String(svg, StandardCharsets.UTF_8));
        assertThat(data.find()).isTrue();
        Font font = Font.createFont(
                Font.TRUETYPE_FONT, new ByteArrayInputStream(Base64.getDecoder().decode(data.group(1))));
        assertThat(font.canDisplayUpTo("Ø□äßZ")).isEqualTo(4);
    }

    @Test
    void bytesDependOnNeitherTheLocaleNorTheThread() {
        Locale usual = Locale.getDefault();
        for (OutputFile.Content content :
                List.of(PdfWriter.of("t", List.of(page())), SvgWriter.of("t", page()), DxfWriter.of(page()))) {
            byte[] first = bytes(content);
            try {
                Locale.setDefault(Locale.forLanguageTag("tr-TR"));
                assertThat(CompletableFuture.supplyAsync(() -> bytes(content)).join())
                        .isEqualTo(first);
            } finally {
                Locale.setDefault(usual);
            }
        }
    }

    private static Page page() {
        BufferedImage picture = new BufferedImage(1, 2, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, 0x00FF00);
        Canvas canvas = new Canvas();
        canvas.fill(Box.sized(10, 5, 20, 10), Colour.of(0xFF0000));
        canvas.add(new Mark.Arc(new Point(50, 15), 10, 90, 270, Pen.of(Colour.of(0x0000FF), 1)));
        canvas.add(new Mark.Picture(picture, Box.sized(70, 5, 10, 20)));
        canvas.text(AWKWARD, 5, 40, STYLE);
        canvas.text("Tiefflieger", 95, 32, STYLE.inBold(), Align.RIGHT);
        return canvas.page(100, 50);
    }

    private static void assertDrawn(BufferedImage image) {
        assertThat(image.getWidth()).isCloseTo(1000, within(1));
        assertThat(colour(image, 10.3, 5.3)).isEqualTo(0xFF0000);
        assertThat(colour(image, 29.7, 14.7)).isEqualTo(0xFF0000);
        assertThat(colour(image, 30.3, 14.7)).isEqualTo(0xFFFFFF);
        assertThat(colour(image, 50 - 7.07, 15 + 7.07)).isEqualTo(0x0000FF);
        assertThat(colour(image, 50 + 7.07, 15 - 7.07)).isEqualTo(0x0000FF);
        assertThat(colour(image, 50 + 7.07, 15 + 7.07)).isEqualTo(0xFFFFFF);
        assertThat(colour(image, 75, 20) & 0xFF00).isGreaterThan(0xC000);
        assertThat(colour(image, 75, 10) & 0xFF00).isLessThan(0x4000);
    }

    private static int colour(BufferedImage image, double x, double y) {
        return image.getRGB((int) (10 * x), (int) (10 * (50 - y))) & 0xFFFFFF;
    }

    private Path write(String name, OutputFile.Content content) {
        OutputFile.write(folder.resolve(name), content);
        return folder.resolve(name);
    }

    private static byte[] bytes(OutputFile.Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return bytes.toByteArray();
    }
}
