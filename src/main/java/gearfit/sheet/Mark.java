package gearfit.sheet;

import gearfit.solid.Colour;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** One thing on a page. Lengths are millimetres on paper, and angles are degrees counter-clockwise from +x. */
public sealed interface Mark {

    /** The room that it takes, without the width of the pen. */
    Box bounds();

    Mark moved(double dx, double dy);

    Layer layer();

    /** The room that several marks take; there is at least one. */
    static Box boundsOf(List<? extends Mark> marks) {
        return marks.stream().map(Mark::bounds).reduce(Box::union).orElseThrow();
    }

    static List<Mark> allMoved(List<? extends Mark> marks, double dx, double dy) {
        return marks.stream().map(mark -> mark.moved(dx, dy)).toList();
    }

    private static List<Point> shifted(List<Point> points, double dx, double dy) {
        return points.stream().map(point -> point.plus(dx, dy)).toList();
    }

    /** A straight line. */
    record Line(Point from, Point to, Pen pen) implements Mark {
        @Override
        public Box bounds() {
            return Box.around(List.of(from, to));
        }

        @Override
        public Line moved(double dx, double dy) {
            return new Line(from.plus(dx, dy), to.plus(dx, dy), pen);
        }

        @Override
        public Layer layer() {
            return pen.layer();
        }
    }

    /** Runs counter-clockwise from the start; a sweep of 360 is a circle. */
    record Arc(Point centre, double radius, double start, double sweep, Pen pen) implements Mark {
        public static Arc circle(Point centre, double radius, Pen pen) {
            return new Arc(centre, radius, 0, 360, pen);
        }

        public boolean isCircle() {
            return sweep >= 360;
        }

        public Point at(double degrees) {
            return centre.toward(degrees, radius);
        }

        @Override
        public Box bounds() {
            List<Point> extremes = new ArrayList<>(List.of(at(start), at(start + sweep)));
            for (int quarter = (int) Math.ceil(start / 90); quarter * 90 < start + sweep; quarter++) {
                extremes.add(at(quarter * 90));
            }
            return Box.around(extremes);
        }

        @Override
        public Arc moved(double dx, double dy) {
            return new Arc(centre.plus(dx, dy), radius, start, sweep, pen);
        }

        @Override
        public Layer layer() {
            return pen.layer();
        }
    }

    /** Straight lines through at least two points. */
    record Polyline(List<Point> points, boolean closed, Pen pen) implements Mark {
        public Polyline {
            points = List.copyOf(points);
        }

        @Override
        public Box bounds() {
            return Box.around(points);
        }

        @Override
        public Polyline moved(double dx, double dy) {
            return new Polyline(shifted(points, dx, dy), closed, pen);
        }

        @Override
        public Layer layer() {
            return pen.layer();
        }
    }

    /** A filled polygon without an outline. */
    record Fill(List<Point> points, Colour colour, Layer layer) implements Mark {
        public Fill {
            points = List.copyOf(points);
        }

        @Override
        public Box bounds() {
            return Box.around(points);
        }

        @Override
        public Fill moved(double dx, double dy) {
            return new Fill(shifted(points, dx, dy), colour, layer);
        }
    }

    /** One line of any text, with its point on the baseline. Line breaks become spaces. */
    record Text(String text, Point at, TextStyle style, Align align, double angle, Layer layer) implements Mark {
        public Text {
            text = Typeface.oneLine(text);
        }

        /** Level text on the text layer. */
        public static Text of(String text, Point at, TextStyle style, Align align) {
            return new Text(text, at, style, align, 0, Layer.TEXT);
        }

        /** Where the baseline begins. */
        Point start() {
            return at.toward(angle, -align.share() * style.width(text));
        }

        @Override
        public Box bounds() {
            double width = style.width(text);
            Point low = start().toward(angle - 90, Typeface.DESCENT * style.size());
            Point high = start().toward(angle + 90, Typeface.ASCENT * style.size());
            return Box.around(List.of(low, high, low.toward(angle, width), high.toward(angle, width)));
        }

        @Override
        public Text moved(double dx, double dy) {
            return new Text(text, at.plus(dx, dy), style, align, angle, layer);
        }
    }

    /** A raster image stretched over a box; it must not change afterwards. DXF files leave it out. */
    record Picture(BufferedImage image, Box bounds) implements Mark {
        @Override
        public Picture moved(double dx, double dy) {
            return new Picture(image, bounds.moved(dx, dy));
        }

        @Override
        public Layer layer() {
            return Layer.FRAME;
        }
    }

    /**
     * A dimension: what it measures, for CAD programs, and the marks that show it.
     *
     * @param from one of the two measured points
     * @param to the other measured point
     * @param through a point of the dimension line
     * @param pattern the label with {@code <>} in place of the measured number, such as {@code Ø<>h6}
     * @param strokes the lines and arrowheads
     */
    record Measure(Kind kind, Point from, Point to, Point through, String pattern, Text label, List<Mark> strokes)
            implements Mark {
        /** Which distance between the two points counts. */
        public enum Kind {
            HORIZONTAL,
            VERTICAL,
            /** The points lie opposite each other on a circle. */
            DIAMETER
        }

        public Measure {
            strokes = List.copyOf(strokes);
        }

        /** The measured distance on paper. */
        public double length() {
            return switch (kind) {
                case HORIZONTAL -> Math.abs(to.x() - from.x());
                case VERTICAL -> Math.abs(to.y() - from.y());
                case DIAMETER -> from.distance(to);
            };
        }

        /** The strokes and the label. */
        public List<Mark> parts() {
            List<Mark> parts = new ArrayList<>(strokes);
            parts.add(label);
            return parts;
        }

        @Override
        public Box bounds() {
            return boundsOf(parts());
        }

        @Override
        public Measure moved(double dx, double dy) {
            return new Measure(
                    kind,
                    from.plus(dx, dy),
                    to.plus(dx, dy),
                    through.plus(dx, dy),
                    pattern,
                    label.moved(dx, dy),
                    allMoved(strokes, dx, dy));
        }

        @Override
        public Layer layer() {
            return Layer.DIMENSIONS;
        }
    }
}
