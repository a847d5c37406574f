package gearfit.render;

import gearfit.solid.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The lines that make a shape readable: its edges, and the silhouettes of its round faces. */
final class VisibleLines {
    /** The cosine of the angle from which two triangles of a foreign mesh meet in an edge. */
    private static final double CREASE = 0.85;

    private VisibleLines() {}

    private record Side(int low, int high) {}

    /** Polylines of a mesh that is given in view coordinates; hiding them is left to the z-buffer. */
    static List<List<Vector3D>> of(Mesh mesh) {
        boolean exact = !mesh.outlines().isEmpty();
        List<List<Vector3D>> lines = new ArrayList<>(mesh.outlines());
        int[] welded = welded(mesh);
        Map<Side, Vector3D> open = new LinkedHashMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (mesh.area(triangle) == 0) {
                continue;
            }
            Vector3D normal = mesh.facetNormal(triangle);
            for (int corner = 0; corner < 3; corner++) {
                int from = welded[mesh.vertexIndex(triangle, corner)];
                int to = welded[mesh.vertexIndex(triangle, (corner + 1) % 3)];
                Side side = new Side(Math.min(from, to), Math.max(from, to));
                // As if the triangle ran from low to high, so that a flipped neighbour makes no line.
                Vector3D turned = from < to ? normal : normal.negate();
                Vector3D other = open.remove(side);
                if (other == null) {
                    open.put(side, turned);
                } else if ((turned.getZ() > 0) == (other.getZ() > 0) || (!exact && -turned.dot(other) < CREASE)) {
                    lines.add(List.of(mesh.vertex(from), mesh.vertex(to)));
                }
            }
        }
        open.keySet().forEach(side -> lines.add(List.of(mesh.vertex(side.low()), mesh.vertex(side.high()))));
        return lines;
    }

    /** For each vertex, the first one at the same place. */
    private static int[] welded(Mesh mesh) {
        Map<Vector3D, Integer> firstAt = new HashMap<>();
        int[] welded = new int[mesh.vertexCount()];
        for (int vertex = 0; vertex < welded.length; vertex++) {
            Integer first = firstAt.putIfAbsent(mesh.vertex(vertex), vertex);
            welded[vertex] = first == null ? vertex : first;
        }
        return welded;
    }
}
