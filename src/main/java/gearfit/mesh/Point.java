package gearfit.mesh;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A point or direction with plain arithmetic: Vector3D's extended-precision products are too slow for inner loops. */
record Point(double x, double y, double z) {
    static final Point ZERO = new Point(0, 0, 0);

    static Point of(Vector3D vector) {
        return new Point(vector.getX(), vector.getY(), vector.getZ());
    }

    Vector3D toVector() {
        return Vector3D.of(x, y, z);
    }

    double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    Point plus(double factor, Point other) {
        return new Point(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Point times(double factor) {
        return new Point(factor * x, factor * y, factor * z);
    }

    double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    /** Of length one; zero stays zero. */
    Point unit() {
        double length = length();
        return length > 0 ? times(1 / length) : ZERO;
    }

    double squaredDistance(Point other) {
        Point between = minus(other);
        return between.dot(between);
    }
}
