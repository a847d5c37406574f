package gearfit.layout.seat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Finds the borders of a flat face: its outline, and the rim of each hole. */
final class Rims {
    private Rims() {}

    /** The corners of each border of these triangles. An edge that only one triangle has is part of a border. */
    static List<List<Vector2D>> of(List<List<Vector2D>> triangles) {
        Set<List<Vector2D>> border = new LinkedHashSet<>();
        for (List<Vector2D> corners : triangles) {
            for (int index = 0; index < 3; index++) {
                List<Vector2D> edge = Stream.of(corners.get(index), corners.get((index + 1) % 3))
                        .map(Rims::welded)
                        .sorted(Vector2D.COORDINATE_ASCENDING_ORDER)
                        .toList();
                if (!border.remove(edge)) {
                    border.add(edge);
                }
            }
        }
        Map<Vector2D, List<Vector2D>> neighbours = new LinkedHashMap<>();
        for (List<Vector2D> edge : border) {
            neighbours.computeIfAbsent(edge.get(0), unused -> new ArrayList<>()).add(edge.get(1));
            neighbours.computeIfAbsent(edge.get(1), unused -> new ArrayList<>()).add(edge.get(0));
        }
        List<List<Vector2D>> rims = new ArrayList<>();
        while (!neighbours.isEmpty()) {
            List<Vector2D> rim = new ArrayList<>();
            Deque<Vector2D> next =
                    new ArrayDeque<>(List.of(neighbours.keySet().iterator().next()));
            while (!next.isEmpty()) {
                Vector2D corner = next.pop();
                List<Vector2D> onward = neighbours.remove(corner);
                if (onward != null) {
                    rim.add(corner);
                    onward.forEach(next::push);
                }
            }
            rims.add(rim);
        }
        return rims;
    }

    /** Exports repeat a corner with other last digits. */
    private static Vector2D welded(Vector2D corner) {
        return Vector2D.of(Math.rint(corner.getX() * 1000) / 1000 + 0.0, Math.rint(corner.getY() * 1000) / 1000 + 0.0);
    }
}
