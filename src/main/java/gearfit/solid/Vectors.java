package gearfit.solid;

import gearfit.base.Decimals;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Vector products in plain arithmetic, for the kernel and for meshes. Use these in loops: the methods of Vector3D with
 * the same names use compensated sums, which are many times slower and more exact than millimetres need.
 */
public final class Vectors {
    public static final Vector3D X = Vector3D.of(1, 0, 0);
    public static final Vector3D Y = Vector3D.of(0, 1, 0);
    public static final Vector3D Z = Vector3D.of(0, 0, 1);

    private Vectors() {}

    public static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    public static Vector3D cross(Vector3D a, Vector3D b) {
        return Vector3D.of(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }

    public static double length(Vector3D vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Not finite for a vector of length zero. */
    public static Vector3D unit(Vector3D vector) {
        return vector.multiply(1 / length(vector));
    }

    public static Vector3D unitOrZero(Vector3D vector) {
        double length = length(vector);
        return length > 0 ? vector.multiply(1 / length) : Vector3D.ZERO;
    }

    public static double squaredDistance(Vector3D a, Vector3D b) {
        Vector3D between = a.subtract(b);
        return dot(between, between);
    }

    /** The x, y or z for the axis 0, 1 or 2. */
    public static double component(Vector3D vector, int axis) {
        return axis == 0 ? vector.getX() : axis == 1 ? vector.getY() : vector.getZ();
    }

    /** The angle from the unit vector {@code zero} to a vector, counter-clockwise about the axis: 0 to a full turn. */
    public static double angle(Vector3D axis, Vector3D zero, Vector3D vector) {
        return Tolerance.wrapped(Math.atan2(dot(vector, cross(axis, zero)), dot(vector, zero)));
    }

    /** A vector at right angles to the axis, turned about it. */
    public static Vector3D turned(Vector3D axis, Vector3D vector, double angle) {
        return vector.multiply(Math.cos(angle)).add(Math.sin(angle), cross(axis, vector));
    }

    public static Vector3D tidy(Vector3D point) {
        return Vector3D.of(Tolerance.tidy(point.getX()), Tolerance.tidy(point.getY()), Tolerance.tidy(point.getZ()));
    }

    /** A point as a message names it. */
    public static String shown(Vector3D point) {
        return "(" + Decimals.plain(point.getX()) + ", " + Decimals.plain(point.getY()) + ", "
                + Decimals.plain(point.getZ()) + ")";
    }
}
