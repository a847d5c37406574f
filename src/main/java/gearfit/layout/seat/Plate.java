package gearfit.layout.seat;

import gearfit.mesh.Placed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.PolarCoordinates;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** What the machine has in front of a drive's mounting face: faces in that plane, and walls along the drive's axis. */
final class Plate {
    /** A face this near the mounting plane lies in it, and a wall that is no higher than this is none. */
    static final double FLAT_MM = 0.1;

    /** The facets of a bore lean a little where its two rims are divided differently. A chamfer leans more. */
    private static final double MOST_LEAN = 0.3;

    private static final double LARGEST_HOLE_MM = 45;
    private static final int FEWEST_HOLE_CORNERS = 6;

    private record Wall(List<Vector3D> corners, double low, double high) {}

    private final List<List<Vector3D>> faces = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();

    /** Looks so far from the axis and so deep, in meshes that are seen in the drive's frame. */
    Plate(List<Placed> machine, double reach, double depth) {
        Bounds3D region = Bounds3D.from(Vector3D.of(-reach, -reach, -FLAT_MM), Vector3D.of(reach, reach, depth));
        machine.forEach(mesh -> mesh.forEachNear(region, this::add));
    }

    /** Whether the machine has a face in the mounting plane at this point. */
    boolean covers(Vector2D point) {
        for (List<Vector3D> face : faces) {
            double first = side(face.get(0), face.get(1), point);
            double second = side(face.get(1), face.get(2), point);
            double third = side(face.get(2), face.get(0), point);
            if ((first >= 0 && second >= 0 && third >= 0) || (first <= 0 && second <= 0 && third <= 0)) {
                return true;
            }
        }
        return false;
    }

    boolean coversAnyOf(Circle circle) {
        return IntStream.range(0, 48)
                .anyMatch(step -> covers(
                        circle.centre().add(PolarCoordinates.toCartesian(circle.radius(), Math.PI * step / 24))));
    }

    /** The opening that the walls between two depths leave around a point, looked at up to a distance. */
    Opening wallsAround(Vector2D point, double reach, double from, double to, int fewestCorners) {
        return Opening.around(point, edges(walls(from, to).map(Wall::corners), point, reach), fewestCorners);
    }

    /** As {@link #wallsAround} from the face on. A sheet or a thread has no such walls, and is measured by its rim. */
    Opening openingAround(Vector2D point, double reach, double depth, int fewestCorners) {
        Opening walled = wallsAround(point, reach, 0, depth, fewestCorners);
        return walled.isEnclosed() || walled.round().isPresent()
                ? walled
                : Opening.around(
                        point,
                        edges(Stream.concat(faces.stream(), walls(0, depth).map(Wall::corners)), point, reach),
                        fewestCorners);
    }

    /** The round holes that are open in the face, with their centres up to this far from the axis; the narrowest of each. */
    List<Circle> holes(double reach, double depth) {
        List<Circle> holes = new ArrayList<>();
        rings(depth).stream()
                .filter(ring -> ring.size() >= FEWEST_HOLE_CORNERS)
                .flatMap(ring ->
                        Circle.through(ring).filter(circle -> ring.stream().allMatch(circle::passes)).stream())
                .filter(hole -> hole.diameter() < LARGEST_HOLE_MM
                        && hole.centre().norm() <= reach
                        && hole.centre().norm() > hole.radius())
                .filter(hole -> !covers(hole.centre()) && coversAnyOf(new Circle(hole.centre(), 2.5 * hole.radius())))
                .sorted(Comparator.comparingDouble(Circle::radius))
                .forEach(hole -> {
                    if (holes.stream().noneMatch(known -> known.centre().distance(hole.centre()) < known.radius())) {
                        holes.add(hole);
                    }
                });
        return holes;
    }

    /** The corners of each set of walls that hang together. */
    private List<Set<Vector2D>> rings(double depth) {
        Map<Vector2D, Set<Vector2D>> ringOf = new LinkedHashMap<>();
        walls(0, depth).forEach(wall -> {
            List<Set<Vector2D>> touched = wall.corners.stream()
                    .map(Plate::welded)
                    .map(corner -> ringOf.computeIfAbsent(corner, alone -> new HashSet<>(List.of(alone))))
                    .toList();
            Set<Vector2D> largest = Collections.max(touched, Comparator.comparingInt(Set::size));
            for (Set<Vector2D> ring : touched) {
                if (!largest.contains(ring.iterator().next())) {
                    largest.addAll(ring);
                    ring.forEach(corner -> ringOf.put(corner, largest));
                }
            }
        });
        Set<Vector2D> listed = new HashSet<>();
        return ringOf.entrySet().stream()
                .filter(each -> !listed.contains(each.getKey()) && listed.addAll(each.getValue()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private void add(List<Vector3D> corners) {
        DoubleSummaryStatistics heights =
                corners.stream().mapToDouble(Vector3D::getZ).summaryStatistics();
        Vector3D normal =
                corners.get(1).subtract(corners.get(0)).cross(corners.get(2).subtract(corners.get(0)));
        if (Math.abs(normal.getZ()) < MOST_LEAN * normal.norm()) {
            walls.add(new Wall(corners, heights.getMin(), heights.getMax()));
        } else if (heights.getMin() >= -FLAT_MM && heights.getMax() <= FLAT_MM) {
            faces.add(corners);
        }
    }

    private Stream<Wall> walls(double from, double to) {
        return walls.stream().filter(wall -> wall.high > from + FLAT_MM && wall.low < to - FLAT_MM);
    }

    private static List<Edge> edges(Stream<List<Vector3D>> triangles, Vector2D point, double reach) {
        return triangles
                .flatMap(corners -> IntStream.range(0, 3)
                        .mapToObj(index -> new Edge(flat(corners.get(index)), flat(corners.get((index + 1) % 3)))))
                .filter(edge -> edge.distanceTo(point) <= reach)
                .toList();
    }

    private static double side(Vector3D from, Vector3D to, Vector2D point) {
        return (to.getX() - from.getX()) * (point.getY() - from.getY())
                - (to.getY() - from.getY()) * (point.getX() - from.getX());
    }

    private static Vector2D flat(Vector3D corner) {
        return Vector2D.of(corner.getX(), corner.getY());
    }

    private static Vector2D welded(Vector3D corner) {
        return Vector2D.of(Math.rint(corner.getX() * 1000) / 1000 + 0.0, Math.rint(corner.getY() * 1000) / 1000 + 0.0);
    }
}
