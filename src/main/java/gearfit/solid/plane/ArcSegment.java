package gearfit.solid.plane;

import gearfit.solid.Tolerance;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A circular piece of a profile's boundary. A positive sweep runs counter-clockwise. */
public final class ArcSegment extends Segment {
    /** Far enough along an arc for its curvature to show above rounding noise, and shorter than any feature. */
    private static final double PROBE_MM = 1e-4;

    public final Vector2D centre;
    public final double radius;
    public final double angle;
    public final double sweep;

    private ArcSegment(Vector2D centre, double radius, double angle, double sweep, Vector2D start, Vector2D end) {
        super(start, end, centre, centre, radius);
        this.centre = centre;
        this.radius = radius;
        this.angle = angle;
        this.sweep = sweep;
    }

    public static ArcSegment of(Vector2D centre, double radius, double angle, double sweep) {
        Vector2D start = onCircle(centre, radius, angle);
        Vector2D end = Math.abs(sweep) == Tolerance.TURN ? start : onCircle(centre, radius, angle + sweep);
        return new ArcSegment(centre, radius, angle, sweep, start, end);
    }

    private static Vector2D onCircle(Vector2D centre, double radius, double angle) {
        return Vector2D.of(centre.getX() + radius * Math.cos(angle), centre.getY() + radius * Math.sin(angle));
    }

    public boolean isCircle() {
        return Math.abs(sweep) > Math.PI && Tolerance.same(start, end);
    }

    @Override
    public Vector2D middle() {
        return onCircle(centre, radius, angle + sweep / 2);
    }

    @Override
    public double locate(Vector2D point) {
        double dx = point.getX() - centre.getX();
        double dy = point.getY() - centre.getY();
        if (!Tolerance.same(Math.sqrt(dx * dx + dy * dy), radius)) {
            return Double.NaN;
        }
        if (Tolerance.same(point, start)) {
            return 0;
        }
        if (Tolerance.same(point, end)) {
            return 1;
        }
        double parameter = Tolerance.wrapped((Math.atan2(dy, dx) - angle) * Math.signum(sweep)) / Math.abs(sweep);
        return parameter <= 1 ? parameter : Double.NaN;
    }

    @Override
    public Segment part(double from, Vector2D fromPoint, double to, Vector2D toPoint) {
        return new ArcSegment(centre, radius, angle + sweep * from, sweep * (to - from), fromPoint, toPoint);
    }

    @Override
    Segment extendedBy(Segment next) {
        return new ArcSegment(centre, radius, angle, sweep + ((ArcSegment) next).sweep, start, next.end);
    }

    @Override
    Segment reversed() {
        return new ArcSegment(centre, radius, angle + sweep, -sweep, end, start);
    }

    @Override
    public Segment moved(PlaneMotion motion) {
        return new ArcSegment(
                motion.apply(centre),
                radius,
                motion.applyToAngle(angle),
                motion.mirrors() ? -sweep : sweep,
                motion.apply(start),
                motion.apply(end));
    }

    @Override
    public boolean sharesCarrier(Segment other) {
        return other instanceof ArcSegment arc
                && Tolerance.same(radius, arc.radius)
                && Tolerance.same(centre, arc.centre);
    }

    @Override
    public boolean runsWith(Segment other) {
        return sweep * ((ArcSegment) other).sweep > 0;
    }

    @Override
    double departure() {
        return angle + Math.signum(sweep) * (Math.PI / 2 + PROBE_MM / radius);
    }

    @Override
    double areaTerm() {
        double aroundOrigin = centre.getX() * (end.getY() - start.getY()) - centre.getY() * (end.getX() - start.getX());
        return (radius * radius * sweep + aroundOrigin) / 2;
    }

    /** Walks counter-clockwise through the pieces between the circle's top and bottom, each crossed at most once. */
    @Override
    int crossings(Vector2D point) {
        double dy = point.getY() - centre.getY();
        double halfChord = Math.sqrt(Math.max(0, radius * radius - dy * dy));
        double from = Math.min(angle, angle + sweep);
        double to = Math.max(angle, angle + sweep);
        double y = (sweep > 0 ? start : end).getY();
        int count = 0;
        boolean last = false;
        for (int half = (int) Math.floor(from / Math.PI + 0.5); !last; half++) {
            int side = half % 2 == 0 ? 1 : -1;
            last = (half + 0.5) * Math.PI >= to;
            double nextY = last ? (sweep > 0 ? end : start).getY() : centre.getY() + side * radius;
            if ((y > point.getY()) != (nextY > point.getY()) && centre.getX() + side * halfChord > point.getX()) {
                count++;
            }
            y = nextY;
        }
        return count;
    }
}
