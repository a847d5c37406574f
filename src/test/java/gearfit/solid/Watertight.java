package gearfit.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Judges triangles as a reader of STL does: by their coordinates in single precision, with no tolerance. */
public final class Watertight {
    private Watertight() {}

    /** What keeps the triangles from being a closed, consistently oriented 2-manifold; empty if nothing does. */
    public static List<String> faults(Mesh mesh) {
        List<String> faults = new ArrayList<>();
        // For each vertex, the far side of every triangle around it. These must chain into one cycle.
        Map<Vector3D, Map<Vector3D, Vector3D>> rims = new HashMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                Vector3D hub = rounded(mesh.corner(triangle, corner));
                Vector3D from = rounded(mesh.corner(triangle, (corner + 1) % 3));
                Vector3D to = rounded(mesh.corner(triangle, (corner + 2) % 3));
                if (rims.computeIfAbsent(hub, each -> new HashMap<>()).put(from, to) != null) {
                    faults.add("an edge is used twice in one direction at " + hub);
                }
                Vector3D normal = from.subtract(hub).cross(to.subtract(hub));
                if (corner == 0 && normal.dot(mesh.normal(triangle, 0)) < 1e-9) {
                    faults.add("a triangle is flipped or has no area at " + hub + from + to);
                }
            }
        }
        rims.forEach((hub, rim) -> {
            Vector3D first = rim.keySet().iterator().next();
            Vector3D next = first;
            while (rim.containsKey(next)) {
                next = rim.remove(next);
            }
            if (!next.equals(first) || !rim.isEmpty()) {
                faults.add("the triangles make no single closed fan at " + hub);
            }
        });
        return faults;
    }

    private static Vector3D rounded(Vector3D point) {
        return Vector3D.of((float) point.getX() + 0f, (float) point.getY() + 0f, (float) point.getZ() + 0f);
    }
}
