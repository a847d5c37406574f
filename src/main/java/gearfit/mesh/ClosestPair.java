package gearfit.mesh;

import static gearfit.solid.Vectors.cross;
import static gearfit.solid.Vectors.dot;

import gearfit.solid.Vectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The closest two points, one on each side, of all the pairs of triangles that it has been shown. */
final class ClosestPair {
    /** Below this squared sine of its corner, a triangle's normal is rounding noise, and its edges stand for it. */
    private static final double FLAT = 1e-18;

    private double squaredDistance;
    private Vector3D onFirst = Vector3D.ZERO;
    private Vector3D onSecond = Vector3D.ZERO;

    /** Pairs that are this far apart or more are ignored. */
    ClosestPair(double limit) {
        squaredDistance = limit * limit;
    }

    double distance() {
        return Math.sqrt(squaredDistance);
    }

    Vector3D onFirst() {
        return onFirst;
    }

    Vector3D onSecond() {
        return onSecond;
    }

    /** Returns whether these two are closer than all before. */
    boolean consider(Triangle first, Triangle second) {
        double before = squaredDistance;
        againstFace(first, second, false);
        againstFace(second, first, true);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                betweenEdges(first.corner(i), first.corner(i + 1), second.corner(j), second.corner(j + 1));
            }
        }
        return squaredDistance < before;
    }

    /** Corners that lie over the face, and edges that pass through it. */
    private void againstFace(Triangle face, Triangle other, boolean swapped) {
        Vector3D normal = face.normal();
        double scale = dot(normal, normal);
        if (scale <= FLAT * Vectors.squaredDistance(face.a(), face.b()) * Vectors.squaredDistance(face.a(), face.c())) {
            return;
        }
        for (int i = 0; i < 3; i++) {
            Vector3D from = other.corner(i);
            Vector3D to = other.corner(i + 1);
            double height = dot(from.subtract(face.a()), normal);
            double nextHeight = dot(to.subtract(face.a()), normal);
            if (height * height < squaredDistance * scale && face.covers(from, normal)) {
                Vector3D foot = from.add(-height / scale, normal);
                keepIfCloser(swapped ? from : foot, swapped ? foot : from);
            }
            if (height * nextHeight < 0) {
                Vector3D through = from.add(height / (height - nextHeight), to.subtract(from));
                if (face.covers(through, normal)) {
                    keepIfCloser(through, through);
                }
            }
        }
    }

    private void betweenEdges(Vector3D firstStart, Vector3D firstEnd, Vector3D secondStart, Vector3D secondEnd) {
        Vector3D first = firstEnd.subtract(firstStart);
        Vector3D second = secondEnd.subtract(secondStart);
        Vector3D offset = secondStart.subtract(firstStart);
        Vector3D across = cross(first, second);
        // From the closest point of the two lines, each side in turn moves to the best place on its own edge.
        double s = share(dot(cross(offset, second), across), dot(across, across));
        double t = share(dot(first.multiply(s).subtract(offset), second), dot(second, second));
        s = share(dot(offset.add(t, second), first), dot(first, first));
        keepIfCloser(firstStart.add(s, first), secondStart.add(t, second));
    }

    private static double share(double part, double whole) {
        return part <= 0 ? 0 : part >= whole ? 1 : part / whole;
    }

    private void keepIfCloser(Vector3D first, Vector3D second) {
        double squared = Vectors.squaredDistance(first, second);
        if (squared < squaredDistance) {
            squaredDistance = squared;
            onFirst = first;
            onSecond = second;
        }
    }
}
