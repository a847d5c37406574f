package gearfit.mesh;

import static gearfit.solid.Vectors.dot;
import static gearfit.solid.Vectors.unitOrZero;

import gearfit.solid.AxisBox;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Walks another mesh's tree, nearest node first, and measures each triangle that is left against our own tree. */
final class DistanceSearch {
    /** A gain smaller than this is not sought: between parallel faces, every pair of triangles would promise one. */
    private static final double WORTHWHILE = 0.002;

    private record Pending(int node, double squaredDistance) {}

    private final Triangles own;
    private final BoxTree tree;
    private final ClosestPair closest;
    private int ownTriangle = -1;
    private int otherTriangle;

    /** The square of the distance within which a triangle can still improve the result. */
    private double squaredReach;

    DistanceSearch(Triangles own, double limit) {
        this.own = own;
        this.tree = own.tree();
        this.closest = new ClosestPair(limit);
        this.squaredReach = limit * limit;
    }

    Optional<Proximity> to(PlacedMesh other) {
        BoxTree otherTree = other.mesh().tree();
        PriorityQueue<Pending> queue = new PriorityQueue<>(Comparator.comparingDouble(Pending::squaredDistance));
        queue.add(new Pending(BoxTree.ROOT, 0));
        for (Pending next = queue.poll(); next != null && next.squaredDistance() < squaredReach; next = queue.poll()) {
            Interrupts.check();
            int node = next.node();
            if (otherTree.isLeaf(node)) {
                for (int position = otherTree.start(node); position < otherTree.end(node); position++) {
                    int triangle = otherTree.triangleAt(position);
                    other.pieces(triangle).forEach(piece -> measure(piece, triangle));
                }
            } else {
                enqueue(other, otherTree.firstChild(node), queue);
                enqueue(other, otherTree.firstChild(node) + 1, queue);
            }
        }
        return result();
    }

    /** Takes one triangle of the other mesh into account. */
    void measure(Triangle piece, int number) {
        measure(BoxTree.ROOT, piece, piece.box(), unitOrZero(piece.normal()), number);
    }

    Optional<Proximity> result() {
        return ownTriangle < 0
                ? Optional.empty()
                : Optional.of(new Proximity(closest.onFirst(), closest.onSecond(), ownTriangle, otherTriangle));
    }

    private void enqueue(PlacedMesh other, int node, PriorityQueue<Pending> queue) {
        AxisBox box = other.box(node);
        if (box != null) {
            double squared = tree.squaredDistanceToLeaves(BoxTree.ROOT, box, squaredReach);
            if (squared < squaredReach) {
                queue.add(new Pending(node, squared));
            }
        }
    }

    private void measure(int node, Triangle piece, AxisBox around, Vector3D normal, int number) {
        if (tree.squaredDistance(node, around) >= squaredReach || isOffPlane(tree.box(node), piece.a(), normal)) {
            return;
        }
        if (!tree.isLeaf(node)) {
            int first = tree.firstChild(node);
            boolean inOrder = tree.squaredDistance(first, around) <= tree.squaredDistance(first + 1, around);
            measure(inOrder ? first : first + 1, piece, around, normal, number);
            measure(inOrder ? first + 1 : first, piece, around, normal, number);
            return;
        }
        for (int position = tree.start(node); position < tree.end(node); position++) {
            Triangle triangle = own.get(tree.triangleAt(position));
            if (!isOffPlane(triangle, piece.a(), normal)
                    && !isOffPlane(piece, triangle.a(), unitOrZero(triangle.normal()))
                    && closest.consider(triangle, piece)) {
                ownTriangle = tree.triangleAt(position);
                otherTriangle = number;
                double reach = Math.max(0, closest.distance() - WORTHWHILE);
                squaredReach = reach * reach;
            }
        }
    }

    /**
     * Whether the box is out of reach of a triangle's plane. For a large, slanting triangle this rules out far more
     * than the box around it does.
     */
    private boolean isOffPlane(AxisBox box, Vector3D inPlane, Vector3D normal) {
        return isOutOfReach(
                Math.abs(dot(box.centre().subtract(inPlane), normal)) - PlacedMesh.reach(normal, box.halfSize()));
    }

    private boolean isOffPlane(Triangle triangle, Vector3D inPlane, Vector3D normal) {
        double a = dot(triangle.a().subtract(inPlane), normal);
        double b = dot(triangle.b().subtract(inPlane), normal);
        double c = dot(triangle.c().subtract(inPlane), normal);
        return a > 0
                ? isOutOfReach(a) && isOutOfReach(b) && isOutOfReach(c)
                : isOutOfReach(-a) && isOutOfReach(-b) && isOutOfReach(-c);
    }

    private boolean isOutOfReach(double gap) {
        return gap > 0 && gap * gap >= squaredReach;
    }
}
