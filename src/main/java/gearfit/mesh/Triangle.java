package gearfit.mesh;

import java.util.ArrayList;
import java.util.List;

/** Three corners, which may lie on a line. */
record Triangle(Point a, Point b, Point c) {
    /** Corners are counted round and round. */
    Point corner(int index) {
        return index % 3 == 0 ? a : index % 3 == 1 ? b : c;
    }

    /** Twice as long as the area. */
    Point normal() {
        return b.minus(a).cross(c.minus(a));
    }

    /** What is left where {@code side} times the coordinate on this axis is at most the limit: up to two triangles. */
    List<Triangle> clipped(int axis, int side, double limit) {
        if (side * a.along(axis) <= limit && side * b.along(axis) <= limit && side * c.along(axis) <= limit) {
            return List.of(this);
        }
        List<Point> kept = new ArrayList<>(4);
        for (int i = 0; i < 3; i++) {
            Point from = corner(i);
            Point to = corner(i + 1);
            double fromBeyond = side * from.along(axis) - limit;
            double toBeyond = side * to.along(axis) - limit;
            if (fromBeyond <= 0) {
                kept.add(from);
            }
            if (fromBeyond * toBeyond < 0) {
                kept.add(from.plus(fromBeyond / (fromBeyond - toBeyond), to.minus(from)));
            }
        }
        List<Triangle> pieces = new ArrayList<>(2);
        for (int i = 2; i < kept.size(); i++) {
            pieces.add(new Triangle(kept.get(0), kept.get(i - 1), kept.get(i)));
        }
        return pieces;
    }

    /** Whether the point lies over the triangle, seen along its normal. */
    boolean covers(Point point, Point normal) {
        return b.minus(a).cross(point.minus(a)).dot(normal) >= 0
                && c.minus(b).cross(point.minus(b)).dot(normal) >= 0
                && a.minus(c).cross(point.minus(c)).dot(normal) >= 0;
    }
}
