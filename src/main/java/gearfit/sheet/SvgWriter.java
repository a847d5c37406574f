package gearfit.sheet;

import gearfit.base.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.apache.fontbox.ttf.TTFSubsetter;

/** Writes a page as SVG at true size. Text stays text, and the used part of the font is embedded. */
public final class SvgWriter {
    private static final String FAMILY = "gearfit-lettering";
    private static final List<String> FONT_TABLES = List.of(
            "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "cmap", "name", "OS/2", "post");

    private final StringBuilder out = new StringBuilder();
    private final Page page;

    private SvgWriter(Page page) {
        this.page = page;
    }

    /** Each mark has its layer's name, in lower case, as its class. */
    public static OutputFile.Content of(String title, Page page) {
        return stream -> stream.write(new SvgWriter(page).document(title).getBytes(StandardCharsets.UTF_8));
    }

    private String document(String title) throws IOException {
        out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"")
                .append(" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"");
        number(page.width()).append("mm\" height=\"");
        number(page.height()).append("mm\" viewBox=\"0 0 ");
        number(page.width()).append(' ');
        number(page.height()).append("\" stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\"");
        out.append(" font-family=\"" + FAMILY + ", 'DejaVu Sans Condensed', Arial, sans-serif\">\n<title>");
        out.append(escaped(Typeface.oneLine(title))).append("</title>\n<style>\n");
        embedFont(false);
        embedFont(true);
        out.append("</style>\n<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n");
        for (Mark mark : page.plainMarks()) {
            draw(mark);
        }
        return out.append("</svg>\n").toString();
    }

    private void embedFont(boolean bold) throws IOException {
        Set<Integer> used = new TreeSet<>();
        for (Mark.Text text : page.texts()) {
            if (text.style().bold() == bold) {
                text.text().codePoints().filter(Typeface.of(bold)::has).forEach(used::add);
            }
        }
        if (used.isEmpty()) {
            return;
        }
        TTFSubsetter subsetter = new TTFSubsetter(Typeface.of(bold).font(), FONT_TABLES);
        subsetter.addAll(used);
        ByteArrayOutputStream font = new ByteArrayOutputStream();
        subsetter.writeToStream(font);
        out.append("@font-face { font-family: " + FAMILY + "; font-weight: ")
                .append(bold ? "bold" : "normal")
                .append("; src: url(data:font/ttf;base64,")
                .append(Base64.getEncoder().encodeToString(font.toByteArray()))
                .append("); }\n");
    }

    private void draw(Mark mark) throws IOException {
        if (mark instanceof Mark.Line line) {
            path(mark, List.of(line.from(), line.to()), false);
            stroke(line.pen());
        } else if (mark instanceof Mark.Polyline polyline) {
            path(mark, polyline.points(), polyline.closed());
            stroke(polyline.pen());
        } else if (mark instanceof Mark.Arc arc) {
            arc(arc);
            stroke(arc.pen());
        } else if (mark instanceof Mark.Fill fill) {
            path(mark, fill.points(), true);
            out.append(" fill=\"").append(fill.colour().hex()).append("\"/>\n");
        } else if (mark instanceof Mark.Text text) {
            text(text);
        } else if (mark instanceof Mark.Picture picture) {
            picture(picture);
        }
    }

    private void path(Mark mark, List<Point> points, boolean closed) {
        open("path", mark).append(" d=\"");
        for (int i = 0; i < points.size(); i++) {
            out.append(i == 0 ? 'M' : 'L');
            point(points.get(i));
        }
        out.append(closed ? "Z\"" : "\"");
    }

    private void arc(Mark.Arc arc) {
        if (arc.isCircle()) {
            open("circle", arc);
            attribute("cx", arc.centre().x());
            attribute("cy", page.height() - arc.centre().y());
            attribute("r", arc.radius());
            return;
        }
        open("path", arc).append(" d=\"M");
        point(arc.at(arc.start())).append('A');
        number(arc.radius()).append(' ');
        number(arc.radius()).append(arc.sweep() > 180 ? " 0 1 0 " : " 0 0 0 ");
        point(arc.at(arc.start() + arc.sweep())).append('"');
    }

    private void stroke(Pen pen) {
        out.append(" fill=\"none\" stroke=\"").append(pen.colour().hex()).append('"');
        attribute("stroke-width", pen.width());
        String before = " stroke-dasharray=\"";
        for (double length : pen.dash().pattern()) {
            out.append(before);
            number(length);
            before = " ";
        }
        out.append(pen.dash() == Pen.Dash.SOLID ? " stroke-linecap=\"round\"/>\n" : "\"/>\n");
    }

    private void text(Mark.Text text) {
        open("text", text).append(" xml:space=\"preserve\" transform=\"translate(");
        point(text.at()).append(") rotate(");
        number(-text.angle()).append(")\"");
        attribute("font-size", text.style().size());
        out.append(text.style().bold() ? " font-weight=\"bold\"" : "");
        if (text.align() != Align.LEFT) {
            out.append(text.align() == Align.CENTRE ? " text-anchor=\"middle\"" : " text-anchor=\"end\"");
        }
        out.append(" fill=\"").append(text.style().colour().hex()).append("\">");
        out.append(escaped(text.text())).append("</text>\n");
    }

    private void picture(Mark.Picture picture) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(picture.image(), "png", png);
        Box box = picture.bounds();
        open("image", picture);
        attribute("x", box.left());
        attribute("y", page.height() - box.top());
        attribute("width", box.width());
        attribute("height", box.height());
        out.append(" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png.toByteArray()))
                .append("\"/>\n");
    }

    private StringBuilder open(String element, Mark mark) {
        String layer = mark.layer().name().toLowerCase(Locale.ROOT);
        return out.append('<').append(element).append(" class=\"").append(layer).append('"');
    }

    private void attribute(String name, double value) {
        out.append(' ').append(name).append("=\"");
        number(value).append('"');
    }

    private StringBuilder point(Point point) {
        number(point.x()).append(' ');
        return number(page.height() - point.y());
    }

    private StringBuilder number(double value) {
        return SheetNumbers.append(out, value, 3);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
