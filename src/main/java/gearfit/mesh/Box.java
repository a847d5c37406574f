package gearfit.mesh;

/** An axis-parallel box. */
record Box(Point min, Point max) {
    static Box around(Triangle triangle) {
        Point a = triangle.a();
        Point b = triangle.b();
        Point c = triangle.c();
        return new Box(
                new Point(least(a.x(), b.x(), c.x()), least(a.y(), b.y(), c.y()), least(a.z(), b.z(), c.z())),
                new Point(most(a.x(), b.x(), c.x()), most(a.y(), b.y(), c.y()), most(a.z(), b.z(), c.z())));
    }

    Point centre() {
        return min.plus(1, max).times(0.5);
    }

    Point halfSize() {
        return max.minus(min).times(0.5);
    }

    boolean meets(Box other) {
        return min.x() <= other.max.x()
                && other.min.x() <= max.x()
                && min.y() <= other.max.y()
                && other.min.y() <= max.y()
                && min.z() <= other.max.z()
                && other.min.z() <= max.z();
    }

    /** The part at or below a height that the box reaches down to. */
    Box below(double z) {
        return max.z() <= z ? this : new Box(min, new Point(max.x(), max.y(), z));
    }

    private static double least(double a, double b, double c) {
        double lesser = a < b ? a : b;
        return lesser < c ? lesser : c;
    }

    private static double most(double a, double b, double c) {
        return -least(-a, -b, -c);
    }
}
