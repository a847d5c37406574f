package gearfit.mesh;

/** What a half-line meets on its way through a mesh. */
final class Ray {
    /** Stands for a component of zero, which the test against boxes cannot take. */
    private static final double TINY = 1e-100;

    private final Triangles mesh;
    private final BoxTree tree;
    private final Point origin;
    private final Point direction;
    private final Point inverse;
    private int winding;
    private int firstTriangle = -1;
    private double firstDistance = Double.POSITIVE_INFINITY;

    /** Follows the ray to its end. The direction has length one. */
    Ray(Triangles mesh, Point origin, Point direction) {
        this.mesh = mesh;
        this.tree = mesh.tree();
        this.origin = origin;
        this.direction = direction;
        this.inverse = new Point(inverse(direction.x()), inverse(direction.y()), inverse(direction.z()));
        follow(BoxTree.ROOT);
    }

    /** Faces that it passes from behind, less those that it passes from the front. */
    int winding() {
        return winding;
    }

    /** Negative if it meets none. */
    int firstTriangle() {
        return firstTriangle;
    }

    Point firstPoint() {
        return origin.plus(firstDistance, direction);
    }

    Point firstNormal() {
        return firstTriangle < 0 ? Point.ZERO : mesh.get(firstTriangle).normal().unit();
    }

    private static double inverse(double component) {
        return 1 / (component == 0 ? TINY : component);
    }

    private void follow(int node) {
        if (!tree.isHit(node, origin, inverse)) {
            return;
        }
        if (tree.isLeaf(node)) {
            for (int position = tree.start(node); position < tree.end(node); position++) {
                cross(tree.triangleAt(position));
            }
        } else {
            follow(tree.firstChild(node));
            follow(tree.firstChild(node) + 1);
        }
    }

    private void cross(int index) {
        Triangle triangle = mesh.get(index);
        Point normal = triangle.normal();
        double slope = normal.dot(direction);
        double distance = slope == 0 ? 0 : triangle.a().minus(origin).dot(normal) / slope;
        if (distance > 0 && triangle.covers(origin.plus(distance, direction), normal)) {
            winding += slope > 0 ? 1 : -1;
            if (distance < firstDistance) {
                firstDistance = distance;
                firstTriangle = index;
            }
        }
    }
}
