package gearfit.sheet;

/** A place on a page in millimetres: x to the right, y upward. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point at a distance from this one, in a direction given in degrees counter-clockwise from +x. */
    public Point toward(double degrees, double distance) {
        double angle = Math.toRadians(degrees);
        return plus(distance * StrictMath.cos(angle), distance * StrictMath.sin(angle));
    }

    public double distance(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The direction of the other point, in degrees from -180 to 180. */
    public double bearing(Point other) {
        return Math.toDegrees(StrictMath.atan2(other.y - y, other.x - x));
    }
}
