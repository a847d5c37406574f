package gearfit.solid.plane;

import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A rigid motion of the plane: a mirroring of y if asked for, then a rotation, then a shift. */
public record PlaneMotion(boolean mirrors, double cos, double sin, double shiftX, double shiftY) {
    public static final PlaneMotion FLIP_Y = new PlaneMotion(true, 1, 0, 0, 0);

    Vector2D apply(Vector2D point) {
        double x = point.getX();
        double y = mirrors ? -point.getY() : point.getY();
        return Vector2D.of(cos * x - sin * y + shiftX, sin * x + cos * y + shiftY);
    }

    double applyToAngle(double angle) {
        return (mirrors ? -angle : angle) + (sin == 0 && cos > 0 ? 0 : Math.atan2(sin, cos));
    }
}
