package gearfit.solid.plane;

import gearfit.solid.Tolerance;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A straight piece of a profile's boundary. */
public final class LineSegment extends Segment {
    public final double length;
    public final double unitX;
    public final double unitY;

    public LineSegment(Vector2D start, Vector2D end) {
        super(start, end, start, end, 0);
        double dx = end.getX() - start.getX();
        double dy = end.getY() - start.getY();
        length = Math.sqrt(dx * dx + dy * dy);
        unitX = dx / length;
        unitY = dy / length;
    }

    /** The distance of a point from the carrier, positive on the left. */
    double offset(Vector2D point) {
        return unitX * (point.getY() - start.getY()) - unitY * (point.getX() - start.getX());
    }

    /** The distance from the start to a point's foot on the carrier. */
    double along(Vector2D point) {
        return unitX * (point.getX() - start.getX()) + unitY * (point.getY() - start.getY());
    }

    Vector2D pointAlong(double distance) {
        return Vector2D.of(start.getX() + unitX * distance, start.getY() + unitY * distance);
    }

    @Override
    public Vector2D middle() {
        return pointAlong(length / 2);
    }

    @Override
    public double locate(Vector2D point) {
        double along = along(point);
        boolean within = along >= -Tolerance.LENGTH && along <= length + Tolerance.LENGTH;
        return within && Tolerance.same(offset(point), 0) ? along / length : Double.NaN;
    }

    @Override
    public Segment part(double from, Vector2D fromPoint, double to, Vector2D toPoint) {
        return new LineSegment(fromPoint, toPoint);
    }

    @Override
    Segment extendedBy(Segment next) {
        return new LineSegment(start, next.end);
    }

    @Override
    Segment reversed() {
        return new LineSegment(end, start);
    }

    @Override
    public Segment moved(PlaneMotion motion) {
        return new LineSegment(motion.apply(start), motion.apply(end));
    }

    @Override
    public boolean sharesCarrier(Segment other) {
        if (!(other instanceof LineSegment line)) {
            return false;
        }
        // Measure against the longer one, whose direction has the smaller rounding error.
        return line.length > length
                ? line.sharesCarrier(this)
                : Tolerance.same(offset(line.start), 0) && Tolerance.same(offset(line.end), 0);
    }

    @Override
    public boolean runsWith(Segment other) {
        return along(other.end) > along(other.start);
    }

    @Override
    double departure() {
        return Math.atan2(unitY, unitX);
    }

    @Override
    double areaTerm() {
        return (start.getX() * end.getY() - end.getX() * start.getY()) / 2;
    }

    @Override
    int crossings(Vector2D point) {
        boolean endsAbove = end.getY() > point.getY();
        boolean startsAbove = start.getY() > point.getY();
        return startsAbove != endsAbove && (offset(point) > 0) == endsAbove ? 1 : 0;
    }
}
