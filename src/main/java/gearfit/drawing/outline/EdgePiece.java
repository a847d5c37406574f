package gearfit.drawing.outline;

import gearfit.sheet.Point;
import gearfit.solid.Curve;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A straight edge, or an arc within one quadrant, in the viewer's coordinates. No coordinate turns back along it.
 *
 * @param centre of an arc; a straight edge has its start here
 */
public record EdgePiece(Form form, Vector3D start, Vector3D end, Vector3D centre, double radius) {
    public static final double SAME = 1e-5;

    private static final List<Vector3D> AXES =
            List.of(Vector3D.Unit.PLUS_X, Vector3D.Unit.PLUS_Y, Vector3D.Unit.PLUS_Z);

    /** Every cylinder lies along an axis, so no arc is ever seen as an ellipse. */
    enum Form {
        STRAIGHT,
        ARC_FACING,
        ARC_EDGE_ON
    }

    static List<EdgePiece> of(Curve curve, AxisView view) {
        Vector3D start = view.seen(curve.start());
        if (!(curve instanceof Curve.Arc arc)) {
            return List.of(new EdgePiece(Form.STRAIGHT, start, view.seen(curve.end()), start, 0));
        }
        Form form = Math.abs(view.seen(arc.axis()).getZ()) > 0.5 ? Form.ARC_FACING : Form.ARC_EDGE_ON;
        Vector3D centre = view.seen(arc.centre());
        List<EdgePiece> pieces = new ArrayList<>();
        for (Vector3D stop : stops(arc)) {
            Vector3D end = view.seen(stop);
            pieces.add(new EdgePiece(form, start, end, centre, arc.radius()));
            start = end;
        }
        return pieces;
    }

    /** The points at which the arc passes into another quadrant, and its end. */
    private static List<Vector3D> stops(Curve.Arc arc) {
        Vector3D first = AXES.get(Math.abs(arc.axis().getX()) > 0.5 ? 1 : 0);
        double angle = arc.fractionToward(first) * arc.sweep();
        Vector3D second = arc.axis().cross(first);
        List<Vector3D> quarters = List.of(first, second, first.negate(), second.negate());
        List<Vector3D> stops = new ArrayList<>();
        for (int quarter = -4; quarter < 4; quarter++) {
            double turned = angle + quarter * Math.PI / 2;
            if (turned > SAME && turned < arc.sweep() - SAME) {
                stops.add(arc.centre().add(arc.radius(), quarters.get(Math.floorMod(quarter, 4))));
            }
        }
        stops.add(arc.end());
        return stops;
    }

    Point from() {
        return new Point(start.getX(), start.getY());
    }

    Point to() {
        return new Point(end.getX(), end.getY());
    }

    Point flatCentre() {
        return new Point(centre.getX(), centre.getY());
    }

    /** Whether an arc that is seen edge-on lies on the viewer's side of its centre. */
    boolean isNearHalf() {
        return start.getZ() + end.getZ() > 2 * centre.getZ();
    }

    /** How near the viewer the piece is at a point of its image. */
    double nearness(Point point) {
        return switch (form) {
            case ARC_FACING -> start.getZ();
            case STRAIGHT ->
                start.getZ() + (end.getZ() - start.getZ()) * from().distance(point) / from().distance(to());
            case ARC_EDGE_ON ->
                centre.getZ()
                        + (isNearHalf() ? 1 : -1)
                                * halfChord(radius, flatCentre().distance(point));
        };
    }

    /** Whether the ray from the point to the right crosses the image. */
    boolean isRightOf(double x, double y) {
        if (start.getY() > y == end.getY() > y) {
            return false;
        }
        if (form == Form.ARC_FACING) {
            double side = Math.signum(start.getX() + end.getX() - 2 * centre.getX());
            return centre.getX() + side * halfChord(radius, y - centre.getY()) > x;
        }
        return start.getX() + (end.getX() - start.getX()) * (y - start.getY()) / (end.getY() - start.getY()) > x;
    }

    /** Whether the ray from the point upward crosses the image, which is level. */
    boolean isAbove(double x, double y) {
        return start.getX() > x != end.getX() > x && start.getY() > y;
    }

    /** Half the chord that passes a circle's centre at a distance; zero beyond the circle. */
    static double halfChord(double radius, double distance) {
        return Math.sqrt(Math.max(0, radius * radius - distance * distance));
    }
}
