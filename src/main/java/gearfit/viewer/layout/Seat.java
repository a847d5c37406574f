package gearfit.viewer.layout;

import gearfit.solid.Mesh;
import gearfit.viewer.scene.Creases;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Where a click on a face of the machine puts a drive: on the bore beside the click, else on the point itself. */
record Seat(Vector3D origin, Vector3D axis, OptionalDouble bore) {
    private static final double ON_PLANE_MM = 0.02;
    private static final int FEWEST_CORNERS = 8;
    private static final double ROUNDNESS = 0.005;

    /** A smaller hole is for a screw. */
    private static final double SMALLEST_BORE_MM = 25;

    /** The mesh is in the machine's coordinates, and the normal points to the side where the drive will be. */
    static Seat on(Mesh mesh, Vector3D point, Vector3D normal) {
        Vector3D axis = rounded(normal.negate(), 1e6);
        return rims(mesh, point, normal).stream()
                .flatMap(rim -> bore(rim, axis).stream())
                .filter(seat -> seat.origin.distance(point) < 1.25 * seat.bore.orElseThrow())
                .min(Comparator.comparingDouble(seat -> seat.origin.distance(point)))
                .orElse(new Seat(rounded(point, 1e3), axis, OptionalDouble.empty()));
    }

    /** The corners of each closed border of what lies in the plane. */
    private static List<List<Vector3D>> rims(Mesh mesh, Vector3D point, Vector3D normal) {
        boolean[] onPlane = new boolean[mesh.vertexCount()];
        for (int vertex = 0; vertex < onPlane.length; vertex++) {
            onPlane[vertex] = Math.abs(mesh.vertex(vertex).subtract(point).dot(normal)) < ON_PLANE_MM;
        }
        Set<List<Vector3D>> border = new HashSet<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (onPlane[mesh.vertexIndex(triangle, 0)]
                    && onPlane[mesh.vertexIndex(triangle, 1)]
                    && onPlane[mesh.vertexIndex(triangle, 2)]) {
                for (List<Vector3D> side : Creases.sides(mesh, triangle)) {
                    if (!border.remove(side)) {
                        border.add(side);
                    }
                }
            }
        }
        Map<Vector3D, List<Vector3D>> neighbours = new HashMap<>();
        for (List<Vector3D> side : border) {
            neighbours.computeIfAbsent(side.get(0), unused -> new ArrayList<>()).add(side.get(1));
            neighbours.computeIfAbsent(side.get(1), unused -> new ArrayList<>()).add(side.get(0));
        }
        List<List<Vector3D>> rims = new ArrayList<>();
        for (Vector3D start : List.copyOf(neighbours.keySet())) {
            List<Vector3D> rim = new ArrayList<>();
            for (Deque<Vector3D> next = new ArrayDeque<>(List.of(start)); !next.isEmpty(); ) {
                Vector3D corner = next.pop();
                List<Vector3D> onward = neighbours.remove(corner);
                if (onward != null) {
                    rim.add(corner);
                    onward.forEach(next::push);
                }
            }
            rims.add(rim);
        }
        return rims;
    }

    /** The circle through three corners far apart, if the others lie on it too; their spacing may be uneven. */
    private static Optional<Seat> bore(List<Vector3D> rim, Vector3D axis) {
        if (rim.size() < FEWEST_CORNERS) {
            return Optional.empty();
        }
        Vector3D first = rim.get(0);
        Vector3D a = rim.get(rim.size() / 3).subtract(first);
        Vector3D b = rim.get(2 * rim.size() / 3).subtract(first);
        Vector3D across = a.cross(b);
        Vector3D centre = first.add(
                0.5 / across.normSq(),
                b.multiply(a.normSq()).add(-b.normSq(), a).cross(across));
        double radius = centre.distance(first);
        boolean round =
                rim.stream().allMatch(corner -> Math.abs(corner.distance(centre) - radius) < ROUNDNESS * radius);
        return round && 2 * radius >= SMALLEST_BORE_MM
                ? Optional.of(new Seat(rounded(centre, 1e3), axis, OptionalDouble.of(2 * radius)))
                : Optional.empty();
    }

    /** Without the noise of a mesh's single precision. */
    static Vector3D rounded(Vector3D vector, double steps) {
        return Vector3D.of(Arrays.stream(vector.toArray())
                .map(value -> Math.rint(value * steps) / steps + 0.0)
                .toArray());
    }
}
