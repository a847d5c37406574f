package gearfit.solid;

import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * An axis-parallel box in space, which spares most points, curves and triangles the exact tests. Inner loops use it in
 * place of Bounds3D, which checks and sorts its corners each time one is made.
 */
public record AxisBox(Vector3D min, Vector3D max) {

    public static AxisBox around(Vector3D a, Vector3D b, Vector3D c) {
        return new AxisBox(
                Vector3D.of(
                        least(a.getX(), b.getX(), c.getX()),
                        least(a.getY(), b.getY(), c.getY()),
                        least(a.getZ(), b.getZ(), c.getZ())),
                Vector3D.of(
                        most(a.getX(), b.getX(), c.getX()),
                        most(a.getY(), b.getY(), c.getY()),
                        most(a.getZ(), b.getZ(), c.getZ())));
    }

    /** An arc gets the box of its whole circle. */
    static AxisBox around(Curve curve) {
        if (curve instanceof Curve.Arc arc) {
            Vector3D axis = arc.axis();
            Vector3D reach = Vector3D.of(
                    sine(axis.getY(), axis.getZ()), sine(axis.getZ(), axis.getX()), sine(axis.getX(), axis.getY()));
            return new AxisBox(
                    arc.centre().subtract(arc.radius(), reach), arc.centre().add(arc.radius(), reach));
        }
        return around(curve.start(), curve.end(), curve.end());
    }

    public Vector3D centre() {
        return min.add(max).multiply(0.5);
    }

    public Vector3D halfSize() {
        return max.subtract(min).multiply(0.5);
    }

    /** The part at or below a height that the box reaches down to. */
    public AxisBox below(double z) {
        return max.getZ() <= z ? this : new AxisBox(min, Vector3D.of(max.getX(), max.getY(), z));
    }

    /** Whether the boxes overlap or touch. */
    public boolean meets(AxisBox other) {
        return meets(other.min, other.max, 0);
    }

    boolean holds(Vector3D point) {
        return meets(point, point, Tolerance.LENGTH);
    }

    /** Whether this box reaches into the other, rather than just touching it. */
    boolean enters(Bounds3D other) {
        return meets(other.getMin(), other.getMax(), -Tolerance.LENGTH);
    }

    private boolean meets(Vector3D otherMin, Vector3D otherMax, double margin) {
        return max.getZ() + margin >= otherMin.getZ()
                && min.getZ() - margin <= otherMax.getZ()
                && max.getY() + margin >= otherMin.getY()
                && min.getY() - margin <= otherMax.getY()
                && max.getX() + margin >= otherMin.getX()
                && min.getX() - margin <= otherMax.getX();
    }

    /** The sine of the angle between a unit vector and a coordinate axis, from the vector's other two components. */
    private static double sine(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }

    private static double least(double a, double b, double c) {
        double lesser = a < b ? a : b;
        return lesser < c ? lesser : c;
    }

    private static double most(double a, double b, double c) {
        return -least(-a, -b, -c);
    }
}
