package gearfit.mesh;

import static gearfit.solid.Vectors.dot;
import static gearfit.solid.Vectors.unitOrZero;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A ray through a triangle mesh: the first triangle that it meets, and a count of all that it crosses. The exact kernel
 * has no triangles, so its {@code JoinOverlapCheck} cannot use this.
 */
final class MeshRay {
    /** Stands for a component of zero, which the test against boxes cannot take. */
    private static final double TINY = 1e-100;

    private final Triangles mesh;
    private final BoxTree tree;
    private final Vector3D origin;
    private final Vector3D direction;
    private final Vector3D inverse;
    private int winding;
    private int firstTriangle = -1;
    private double firstDistance = Double.POSITIVE_INFINITY;

    /** Follows the ray to its end. The direction has length one. */
    MeshRay(Triangles mesh, Vector3D origin, Vector3D direction) {
        this.mesh = mesh;
        this.tree = mesh.tree();
        this.origin = origin;
        this.direction = direction;
        this.inverse = Vector3D.of(inverse(direction.getX()), inverse(direction.getY()), inverse(direction.getZ()));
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

    Vector3D firstPoint() {
        return origin.add(firstDistance, direction);
    }

    Vector3D firstNormal() {
        return firstTriangle < 0
                ? Vector3D.ZERO
                : unitOrZero(mesh.get(firstTriangle).normal());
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
                countCrossing(tree.triangleAt(position));
            }
        } else {
            follow(tree.firstChild(node));
            follow(tree.firstChild(node) + 1);
        }
    }

    private void countCrossing(int index) {
        Triangle triangle = mesh.get(index);
        Vector3D normal = triangle.normal();
        double slope = dot(normal, direction);
        double distance = slope == 0 ? 0 : dot(triangle.a().subtract(origin), normal) / slope;
        if (distance > 0 && triangle.covers(origin.add(distance, direction), normal)) {
            winding += slope > 0 ? 1 : -1;
            if (distance < firstDistance) {
                firstDistance = distance;
                firstTriangle = index;
            }
        }
    }
}
