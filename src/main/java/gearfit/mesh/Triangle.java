package gearfit.mesh;

import static gearfit.solid.Vectors.component;
import static gearfit.solid.Vectors.cross;
import static gearfit.solid.Vectors.dot;

import gearfit.solid.AxisBox;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Three corners, which may lie on a line. */
record Triangle(Vector3D a, Vector3D b, Vector3D c) {
    /** The index wraps, so corner 3 is corner 0. */
    Vector3D corner(int index) {
        return index % 3 == 0 ? a : index % 3 == 1 ? b : c;
    }

    AxisBox box() {
        return AxisBox.around(a, b, c);
    }

    /** Its length is twice the triangle's area. */
    Vector3D normal() {
        return cross(b.subtract(a), c.subtract(a));
    }

    /** What is left where {@code side} times the coordinate on this axis is at most the limit: up to two triangles. */
    List<Triangle> clipped(int axis, int side, double limit) {
        if (side * component(a, axis) <= limit
                && side * component(b, axis) <= limit
                && side * component(c, axis) <= limit) {
            return List.of(this);
        }
        List<Vector3D> kept = new ArrayList<>(4);
        for (int i = 0; i < 3; i++) {
            Vector3D from = corner(i);
            Vector3D to = corner(i + 1);
            double fromBeyond = side * component(from, axis) - limit;
            double toBeyond = side * component(to, axis) - limit;
            if (fromBeyond <= 0) {
                kept.add(from);
            }
            if (fromBeyond * toBeyond < 0) {
                kept.add(from.add(fromBeyond / (fromBeyond - toBeyond), to.subtract(from)));
            }
        }
        List<Triangle> pieces = new ArrayList<>(2);
        for (int i = 2; i < kept.size(); i++) {
            pieces.add(new Triangle(kept.get(0), kept.get(i - 1), kept.get(i)));
        }
        return pieces;
    }

    /** Whether the point lies over the triangle, seen along its normal. */
    boolean covers(Vector3D point, Vector3D normal) {
        return dot(cross(b.subtract(a), point.subtract(a)), normal) >= 0
                && dot(cross(c.subtract(b), point.subtract(b)), normal) >= 0
                && dot(cross(a.subtract(c), point.subtract(c)), normal) >= 0;
    }
}
