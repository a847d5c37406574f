package gearfit.solid.plane;

import gearfit.solid.Tolerance;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * A directed piece of a profile's boundary, with the material on its left. Its parameter runs from 0 to 1. Its carrier
 * is the endless line or whole circle on which it lies.
 */
public abstract sealed class Segment permits LineSegment, ArcSegment {
    public final Vector2D start;
    public final Vector2D end;

    // A box around the segment, not always the smallest, that spares most pairs the exact tests.
    final double minX;
    final double minY;
    final double maxX;
    final double maxY;

    Segment(Vector2D start, Vector2D end, Vector2D corner, Vector2D opposite, double margin) {
        this.start = start;
        this.end = end;
        minX = Math.min(corner.getX(), opposite.getX()) - margin - Tolerance.LENGTH;
        minY = Math.min(corner.getY(), opposite.getY()) - margin - Tolerance.LENGTH;
        maxX = Math.max(corner.getX(), opposite.getX()) + margin + Tolerance.LENGTH;
        maxY = Math.max(corner.getY(), opposite.getY()) + margin + Tolerance.LENGTH;
    }

    public final boolean mayMeet(Segment other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    final boolean mayHold(Vector2D point) {
        return minX <= point.getX() && point.getX() <= maxX && minY <= point.getY() && point.getY() <= maxY;
    }

    public final boolean holds(Vector2D point) {
        return mayHold(point) && !Double.isNaN(locate(point));
    }

    public abstract Vector2D middle();

    /** The parameter of a point on the segment; NaN for any other point. */
    public abstract double locate(Vector2D point);

    /** The part between two parameters, which may lie beyond 0 and 1, with the end points given. */
    public abstract Segment part(double from, Vector2D fromPoint, double to, Vector2D toPoint);

    /** This segment and the next on the same carrier, as one. */
    abstract Segment extendedBy(Segment next);

    abstract Segment reversed();

    public abstract Segment moved(PlaneMotion motion);

    /** Whether both lie on one line or on one circle. */
    public abstract boolean sharesCarrier(Segment other);

    /** For a segment on the same carrier: whether it runs the same way. */
    public abstract boolean runsWith(Segment other);

    /** The direction of a point just after the start, which tells tangent segments apart by their curvature. */
    abstract double departure();

    /** This segment's share of the signed area of its loop. */
    abstract double areaTerm();

    /** How often a ray from the point toward +X crosses the segment. */
    abstract int crossings(Vector2D point);
}
