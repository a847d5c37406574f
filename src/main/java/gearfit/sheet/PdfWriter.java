package gearfit.sheet;

import gearfit.base.OutputFile;
import gearfit.solid.Colour;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Writes pages as one vector PDF at true size, with the used part of the font embedded once. */
public final class PdfWriter {
    private static final float POINTS_PER_MM = 72 / 25.4f;

    private final PDDocument document;
    private final Map<Boolean, PDType0Font> fonts = new HashMap<>();
    private final IdentityHashMap<BufferedImage, PDImageXObject> images = new IdentityHashMap<>();
    private @Nullable Pen pen;

    private PdfWriter(PDDocument document) {
        this.document = document;
    }

    /** The same title and pages always give the same bytes. The pages may differ in size. */
    public static OutputFile.Content of(String title, List<Page> pages) {
        return out -> {
            try (PDDocument document = new PDDocument()) {
                PdfWriter writer = new PdfWriter(document);
                for (Page page : pages) {
                    writer.add(page);
                }
                writer.describe(title, pages);
                // PDFBox closes the stream that it is given, which may be an entry of an archive.
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                document.save(bytes, CompressParameters.NO_COMPRESSION);
                bytes.writeTo(out);
            }
        };
    }

    private void describe(String title, List<Page> pages) {
        document.setVersion(1.6f);
        document.getDocumentInformation().setTitle(Typeface.oneLine(title));
        document.getDocumentInformation().setCreator("gearfit");
        // Without a number of ours, the file's identifier would come from the clock.
        long id = 0;
        for (Page page : pages) {
            for (Mark.Text text : page.texts()) {
                id = 31 * id + text.text().hashCode();
            }
        }
        document.setDocumentId(id);
        if (pages.size() == 1) {
            PDViewerPreferences trueScale = new PDViewerPreferences(new COSDictionary());
            trueScale.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
            document.getDocumentCatalog().setViewerPreferences(trueScale);
        }
    }

    private void add(Page page) throws IOException {
        PDPage sheet = new PDPage(new PDRectangle(points(page.width()), points(page.height())));
        document.addPage(sheet);
        pen = null;
        try (PDPageContentStream out = new PDPageContentStream(document, sheet)) {
            out.setLineJoinStyle(1);
            for (Mark mark : page.plainMarks()) {
                draw(out, mark);
            }
        }
    }

    private void draw(PDPageContentStream out, Mark mark) throws IOException {
        if (mark instanceof Mark.Line line) {
            usePen(out, line.pen());
            path(out, List.of(line.from(), line.to()), false);
            out.stroke();
        } else if (mark instanceof Mark.Polyline polyline) {
            usePen(out, polyline.pen());
            path(out, polyline.points(), polyline.closed());
            out.stroke();
        } else if (mark instanceof Mark.Arc arc) {
            usePen(out, arc.pen());
            arc(out, arc);
        } else if (mark instanceof Mark.Fill fill) {
            paint(out, fill.colour());
            path(out, fill.points(), true);
            out.fill();
        } else if (mark instanceof Mark.Text text) {
            text(out, text);
        } else if (mark instanceof Mark.Picture picture) {
            picture(out, picture);
        }
    }

    private void usePen(PDPageContentStream out, Pen next) throws IOException {
        if (next.equals(pen)) {
            return;
        }
        pen = next;
        Colour colour = next.colour();
        out.setStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
        out.setLineWidth(points(next.width()));
        List<Double> pattern = next.dash().pattern();
        float[] dashes = new float[pattern.size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = points(pattern.get(i));
        }
        out.setLineDashPattern(dashes, 0);
        out.setLineCapStyle(pattern.isEmpty() ? 1 : 0);
    }

    private static void paint(PDPageContentStream out, Colour colour) throws IOException {
        out.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }

    private static void path(PDPageContentStream out, List<Point> corners, boolean closed) throws IOException {
        out.moveTo(points(corners.get(0).x()), points(corners.get(0).y()));
        for (Point corner : corners.subList(1, corners.size())) {
            out.lineTo(points(corner.x()), points(corner.y()));
        }
        if (closed) {
            out.closePath();
        }
    }

    /** PDF has no arcs; a cubic curve for each 45° strays by less than five millionths of the radius. */
    private static void arc(PDPageContentStream out, Mark.Arc arc) throws IOException {
        int pieces = (int) Math.ceil(arc.sweep() / 45);
        double step = arc.sweep() / pieces;
        double handle = 4.0 / 3 * StrictMath.tan(Math.toRadians(step) / 4) * arc.radius();
        path(out, List.of(arc.at(arc.start())), false);
        for (int i = 0; i < pieces; i++) {
            double angle = arc.start() + i * step;
            Point end = arc.at(angle + step);
            Point first = arc.at(angle).toward(angle + 90, handle);
            Point second = end.toward(angle + step - 90, handle);
            out.curveTo(
                    points(first.x()),
                    points(first.y()),
                    points(second.x()),
                    points(second.y()),
                    points(end.x()),
                    points(end.y()));
        }
        out.stroke();
    }

    private void text(PDPageContentStream out, Mark.Text text) throws IOException {
        TextStyle style = text.style();
        Typeface face = Typeface.of(style.bold());
        PDType0Font font = fonts.get(style.bold());
        if (font == null) {
            font = PDType0Font.load(document, face.font(), true);
            fonts.put(style.bold(), font);
        }
        String printable = face.printable(text.text());
        boolean replaced = !printable.equals(text.text());
        if (replaced) {
            beginStandIn(out, text.text());
        }
        Point start = text.start();
        paint(out, style.colour());
        out.beginText();
        out.setFont(font, points(style.size()));
        out.setTextMatrix(Matrix.getRotateInstance(Math.toRadians(text.angle()), points(start.x()), points(start.y())));
        out.showText(leftToRight(printable));
        out.endText();
        if (replaced) {
            out.endMarkedContent();
        }
    }

    /** Lets searching and copying find characters that the font cannot show. Poppler reads this only inline. */
    @SuppressWarnings("deprecation")
    private static void beginStandIn(PDPageContentStream out, String original) throws IOException {
        String hex = HexFormat.of().formatHex(original.getBytes(StandardCharsets.UTF_16));
        out.appendRawCommands("/Span << /ActualText <" + hex + "> >> BDC\n");
    }

    /** PDF sets glyphs in the order given, so runs of a script that is read from the right are turned round. */
    private static String leftToRight(String text) {
        if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            return text;
        }
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[text.length()];
        String[] characters = new String[text.length()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) bidi.getLevelAt(i);
            characters[i] = text.substring(i, i + 1);
        }
        Bidi.reorderVisually(levels, 0, characters, 0, levels.length);
        return String.join("", characters);
    }

    private void picture(PDPageContentStream out, Mark.Picture picture) throws IOException {
        PDImageXObject image = images.get(picture.image());
        if (image == null) {
            image = LosslessFactory.createFromImage(document, picture.image());
            images.put(picture.image(), image);
        }
        Box box = picture.bounds();
        out.drawImage(image, points(box.left()), points(box.bottom()), points(box.width()), points(box.height()));
    }

    private static float points(double millimetres) {
        return (float) millimetres * POINTS_PER_MM;
    }
}
