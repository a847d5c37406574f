package gearfit.mesh;

import gearfit.solid.AxisBox;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A point of a surface that lies in a solid or on its skin, in the solid's frame, and the triangle that it is on. */
public record Intrusion(Vector3D point, int triangle) {
    private static final double TOUCHING = 1e-6;

    /** Finds one if there is any. The solid must be closed and face outward; the surface may be anything. */
    public static Optional<Intrusion> into(Triangles solid, PlacedMesh surface) {
        return search(solid, surface, BoxTree.ROOT);
    }

    private static Optional<Intrusion> search(Triangles solid, PlacedMesh surface, int node) {
        Interrupts.check();
        AxisBox box = surface.box(node);
        if (box == null || isOutside(solid, box)) {
            return Optional.empty();
        }
        BoxTree tree = surface.mesh().tree();
        if (!tree.isLeaf(node)) {
            Optional<Intrusion> found = search(solid, surface, tree.firstChild(node));
            return found.isPresent() ? found : search(solid, surface, tree.firstChild(node) + 1);
        }
        for (int position = tree.start(node); position < tree.end(node); position++) {
            int triangle = tree.triangleAt(position);
            for (Triangle piece : surface.pieces(triangle)) {
                Optional<Vector3D> point = pointIn(solid, piece);
                if (point.isPresent()) {
                    return Optional.of(new Intrusion(point.get(), triangle));
                }
            }
        }
        return Optional.empty();
    }

    /** A box that is clear of the skin lies wholly on one side of it, so one point decides. */
    private static boolean isOutside(Triangles solid, AxisBox box) {
        double near = TOUCHING * TOUCHING;
        return solid.tree().squaredDistanceToLeaves(BoxTree.ROOT, box, near) >= near && !contains(solid, box.min());
    }

    private static Optional<Vector3D> pointIn(Triangles solid, Triangle piece) {
        DistanceSearch crossing = new DistanceSearch(solid, TOUCHING);
        crossing.measure(piece, 0);
        return crossing.result()
                .map(Proximity::onSecond)
                .or(() -> contains(solid, piece.a()) ? Optional.of(piece.a()) : Optional.empty());
    }

    private static boolean contains(Triangles solid, Vector3D point) {
        return solid.tree().squaredDistance(BoxTree.ROOT, new AxisBox(point, point)) == 0
                && Enclosure.isInSolid(solid, point);
    }
}
