package gearfit.solid;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** When the kernel takes two things for the same. */
public final class Tolerance {
    /** Points closer than this many millimetres are one point. */
    public static final double LENGTH = 1e-6;

    /** Unit vectors closer than this are one direction. */
    public static final double DIRECTION = 1e-9;

    public static final double TURN = 2 * Math.PI;

    private Tolerance() {}

    public static boolean same(double a, double b) {
        return Math.abs(a - b) <= LENGTH;
    }

    public static boolean same(Vector2D a, Vector2D b) {
        return same(a.getX(), b.getX()) && same(a.getY(), b.getY());
    }

    public static boolean same(Vector3D a, Vector3D b) {
        return same(a.getX(), b.getX()) && same(a.getY(), b.getY()) && same(a.getZ(), b.getZ());
    }

    /** Whether two unit vectors point the same way or opposite ways. */
    public static boolean parallel(Vector3D a, Vector3D b) {
        double sign = Vectors.dot(a, b) < 0 ? -1 : 1;
        return Math.abs(a.getX() - sign * b.getX()) <= DIRECTION
                && Math.abs(a.getY() - sign * b.getY()) <= DIRECTION
                && Math.abs(a.getZ() - sign * b.getZ()) <= DIRECTION;
    }

    /** The same angle, from 0 up to a full turn. */
    public static double wrapped(double angle) {
        return angle - TURN * Math.floor(angle / TURN);
    }

    /** Removes the rounding noise of sines and rotations, and the sign of zero. */
    public static double tidy(double coordinate) {
        return Math.rint(coordinate * 1e9) / 1e9 + 0.0;
    }
}
