package gearfit.mesh;

import gearfit.solid.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The edges that are worth drawing of a mesh that has no outlines: where it bends sharply or ends. */
public final class Creases {
    /** For a larger mesh the lines would take too long to find and to draw. */
    private static final int MOST_TRIANGLES = 300_000;

    private static final double COSINE_OF_SMOOTH = Math.cos(Math.toRadians(32));

    private Creases() {}

    /** Each line is a pair of points. A very large mesh has none. */
    public static List<List<Vector3D>> of(Mesh mesh) {
        if (mesh.triangleCount() > MOST_TRIANGLES) {
            return List.of();
        }
        List<List<Vector3D>> creases = new ArrayList<>();
        Map<List<Vector3D>, Vector3D> open = new HashMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (mesh.area(triangle) == 0) {
                continue;
            }
            Vector3D normal = mesh.facetNormal(triangle);
            for (List<Vector3D> side : sides(mesh, triangle)) {
                Vector3D neighbour = open.remove(side);
                if (neighbour == null) {
                    open.put(side, normal);
                } else if (Math.abs(neighbour.dot(normal)) < COSINE_OF_SMOOTH) {
                    creases.add(side);
                }
            }
        }
        creases.addAll(open.keySet());
        return creases;
    }

    /** A triangle's sides, each with its ends sorted, so that a side equals that of the neighbouring triangle. */
    static List<List<Vector3D>> sides(Mesh mesh, int triangle) {
        List<List<Vector3D>> sides = new ArrayList<>(3);
        for (int corner = 0; corner < 3; corner++) {
            Vector3D from = mesh.corner(triangle, corner);
            Vector3D to = mesh.corner(triangle, (corner + 1) % 3);
            sides.add(
                    Vector3D.COORDINATE_ASCENDING_ORDER.compare(from, to) < 0 ? List.of(from, to) : List.of(to, from));
        }
        return sides;
    }
}
