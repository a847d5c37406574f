package gearfit.mesh;

/** The closest two points, one on each side, of all the pairs of triangles that it has been shown. */
final class ClosestPair {
    /** Below this squared sine of its corner, a triangle's normal is rounding noise, and its edges stand for it. */
    private static final double FLAT = 1e-18;

    private double squaredDistance;
    private Point onFirst = Point.ZERO;
    private Point onSecond = Point.ZERO;

    /** Pairs that are this far apart or more are ignored. */
    ClosestPair(double limit) {
        squaredDistance = limit * limit;
    }

    double distance() {
        return Math.sqrt(squaredDistance);
    }

    Point onFirst() {
        return onFirst;
    }

    Point onSecond() {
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
        Point normal = face.normal();
        double scale = normal.dot(normal);
        if (scale <= FLAT * face.a().squaredDistance(face.b()) * face.a().squaredDistance(face.c())) {
            return;
        }
        for (int i = 0; i < 3; i++) {
            Point from = other.corner(i);
            Point to = other.corner(i + 1);
            double height = from.minus(face.a()).dot(normal);
            double nextHeight = to.minus(face.a()).dot(normal);
            if (height * height < squaredDistance * scale && face.covers(from, normal)) {
                Point foot = from.plus(-height / scale, normal);
                keepIfCloser(swapped ? from : foot, swapped ? foot : from);
            }
            if (height * nextHeight < 0) {
                Point through = from.plus(height / (height - nextHeight), to.minus(from));
                if (face.covers(through, normal)) {
                    keepIfCloser(through, through);
                }
            }
        }
    }

    private void betweenEdges(Point firstStart, Point firstEnd, Point secondStart, Point secondEnd) {
        Point first = firstEnd.minus(firstStart);
        Point second = secondEnd.minus(secondStart);
        Point offset = secondStart.minus(firstStart);
        Point across = first.cross(second);
        // From the closest point of the two lines, each side in turn moves to the best place on its own edge.
        double s = share(offset.cross(second).dot(across), across.dot(across));
        double t = share(first.times(s).minus(offset).dot(second), second.dot(second));
        s = share(offset.plus(t, second).dot(first), first.dot(first));
        keepIfCloser(firstStart.plus(s, first), secondStart.plus(t, second));
    }

    private static double share(double part, double whole) {
        return part <= 0 ? 0 : part >= whole ? 1 : part / whole;
    }

    private void keepIfCloser(Point first, Point second) {
        double squared = first.squaredDistance(second);
        if (squared < squaredDistance) {
            squaredDistance = squared;
            onFirst = first;
            onSecond = second;
        }
    }
}
