package gearfit.solid.plane;

import gearfit.solid.Curve;
import gearfit.solid.Tolerance;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A quick box around a curve, which spares most points and solids the exact tests. An arc gets its whole circle's. */
public record CurveBounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    public static CurveBounds around(Curve curve) {
        if (curve instanceof Curve.Arc arc) {
            Vector3D axis = arc.axis();
            Vector3D reach = Vector3D.of(
                    sine(axis.getY(), axis.getZ()), sine(axis.getZ(), axis.getX()), sine(axis.getX(), axis.getY()));
            return spanning(
                    arc.centre().subtract(arc.radius(), reach), arc.centre().add(arc.radius(), reach));
        }
        return spanning(curve.start(), curve.end());
    }

    /** Of the angle between a unit vector and a coordinate axis, from the vector's other two components. */
    private static double sine(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }

    private static CurveBounds spanning(Vector3D a, Vector3D b) {
        return new CurveBounds(
                Math.min(a.getX(), b.getX()),
                Math.min(a.getY(), b.getY()),
                Math.min(a.getZ(), b.getZ()),
                Math.max(a.getX(), b.getX()),
                Math.max(a.getY(), b.getY()),
                Math.max(a.getZ(), b.getZ()));
    }

    public boolean holds(Vector3D point) {
        return meets(point, point, Tolerance.LENGTH);
    }

    /** Whether this box reaches into the other, rather than just touching it. */
    public boolean enters(Bounds3D other) {
        return meets(other.getMin(), other.getMax(), -Tolerance.LENGTH);
    }

    private boolean meets(Vector3D min, Vector3D max, double margin) {
        return maxZ + margin >= min.getZ()
                && minZ - margin <= max.getZ()
                && maxY + margin >= min.getY()
                && minY - margin <= max.getY()
                && maxX + margin >= min.getX()
                && minX - margin <= max.getX();
    }
}
