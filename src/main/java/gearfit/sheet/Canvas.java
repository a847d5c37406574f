package gearfit.sheet;

import gearfit.solid.Colour;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Collects the marks of a page, or of a part of one. Millimetres; y grows upward. */
public final class Canvas {
    private static final int DOT_CORNERS = 24;

    private final List<Mark> marks = new ArrayList<>();

    public void add(Mark mark) {
        marks.add(mark);
    }

    public void addAll(List<? extends Mark> more) {
        marks.addAll(more);
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        add(new Mark.Line(new Point(x1, y1), new Point(x2, y2), pen));
    }

    public void polyline(List<Point> points, Pen pen) {
        add(new Mark.Polyline(points, false, pen));
    }

    public void rectangle(Box box, Pen pen) {
        add(new Mark.Polyline(box.corners(), true, pen));
    }

    public void circle(Point centre, double radius, Pen pen) {
        add(Mark.Arc.circle(centre, radius, pen));
    }

    public void fill(Box box, Colour colour) {
        fill(box.corners(), colour);
    }

    public void fill(List<Point> polygon, Colour colour) {
        add(new Mark.Fill(polygon, colour, Layer.FRAME));
    }

    /** A small filled circle, such as a point of a chart. */
    public void dot(Point centre, double radius, Colour colour) {
        fill(
                IntStream.range(0, DOT_CORNERS)
                        .mapToObj(i -> centre.toward(360.0 * i / DOT_CORNERS, radius))
                        .toList(),
                colour);
    }

    /** One line that begins at x. */
    public void text(String text, double x, double baseline, TextStyle style) {
        text(text, x, baseline, style, Align.LEFT);
    }

    public void text(String text, double x, double baseline, TextStyle style, Align align) {
        if (!text.isBlank()) {
            add(Mark.Text.of(text, new Point(x, baseline), style, align));
        }
    }

    /** Sets lines, as from {@link TextStyle#wrap}, downward from the top, and returns the y below the last. */
    public double lines(List<String> lines, double left, double top, TextStyle style) {
        double y = top;
        for (String line : lines) {
            text(line, left, y - 0.92 * style.size(), style);
            y -= style.lineHeight();
        }
        return y;
    }

    public List<Mark> marks() {
        return List.copyOf(marks);
    }

    public Page page(double width, double height) {
        return Page.of(width, height, marks);
    }
}
