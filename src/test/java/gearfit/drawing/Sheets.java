package gearfit.drawing;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.shape.DriveModel;
import gearfit.sheet.Layer;
import gearfit.sheet.Mark;
import gearfit.sheet.Page;
import gearfit.sheet.Point;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Drives to draw, and ways to look at a page. */
final class Sheets {
    static final Catalogue CATALOGUE = Catalogue.builtIn();

    private Sheets() {}

    static DriveModel model(String code) {
        return model(code, DriveOptions.standard());
    }

    static DriveModel model(String code, DriveOptions options) {
        return DriveModel.of(CATALOGUE.drive(code, options));
    }

    /** Every gear unit with one of its motors. */
    static List<Drive> gearUnits() {
        Map<String, Drive> first = new LinkedHashMap<>();
        CATALOGUE.pairings().forEach(drive -> first.putIfAbsent(drive.gearUnit().type(), drive));
        return List.copyOf(first.values());
    }

    static boolean hasShaft(Drive drive) {
        return drive.outputEnd() != Drive.OutputEnd.FLANGE;
    }

    static <T extends Mark> List<T> marks(Page page, Class<T> kind, Layer layer) {
        return page.marks().stream()
                .filter(mark -> mark.layer() == layer && kind.isInstance(mark))
                .map(kind::cast)
                .toList();
    }

    static Mark.Measure measure(Page page, String label) {
        return marks(page, Mark.Measure.class, Layer.DIMENSIONS).stream()
                .filter(measure -> measure.label().text().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No dimension " + label + " in " + words(page)));
    }

    /** All text, with the lines of a paragraph joined again. */
    static String words(Page page) {
        return page.texts().stream().map(Mark.Text::text).collect(Collectors.joining(" "));
    }

    /** A mark's lines as short straight pieces; none for text. */
    static List<Line2D> pieces(Mark mark) {
        List<Line2D> pieces = new ArrayList<>();
        double[] next = new double[6];
        double[] last = new double[2];
        for (PathIterator path = shape(mark).getPathIterator(null, 0.005); !path.isDone(); path.next()) {
            if (path.currentSegment(next) == PathIterator.SEG_LINETO) {
                pieces.add(new Line2D.Double(last[0], last[1], next[0], next[1]));
            }
            last = new double[] {next[0], next[1]};
        }
        return pieces;
    }

    static double distance(Point point, List<Line2D> pieces) {
        return pieces.stream()
                .mapToDouble(piece -> piece.ptSegDist(point.x(), point.y()))
                .min()
                .orElseThrow();
    }

    private static Shape shape(Mark mark) {
        if (mark instanceof Mark.Arc arc) {
            Arc2D shape = new Arc2D.Double();
            shape.setArcByCenter(
                    arc.centre().x(), arc.centre().y(), arc.radius(), -arc.start(), -arc.sweep(), Arc2D.OPEN);
            return shape;
        }
        if (mark instanceof Mark.Line line) {
            return path(List.of(line.from(), line.to()), false);
        }
        if (mark instanceof Mark.Polyline polyline) {
            return path(polyline.points(), polyline.closed());
        }
        return mark instanceof Mark.Fill fill ? path(fill.points(), true) : new Path2D.Double();
    }

    private static Shape path(List<Point> points, boolean closed) {
        Path2D path = new Path2D.Double();
        Point start = points.get(closed ? points.size() - 1 : 0);
        path.moveTo(start.x(), start.y());
        points.subList(closed ? 0 : 1, points.size()).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
