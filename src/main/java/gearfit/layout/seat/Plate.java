package gearfit.layout.seat;

import gearfit.mesh.PlacedMesh;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** What the machine has in front of a drive's mounting face: faces in that plane, and walls along the drive's axis. */
final class Plate {
    /** A face this near the mounting plane lies in it, and a wall that is no higher than this is none. */
    static final double FLAT_MM = 0.1;

    /** The facets of a bore lean a little where its two rims are divided differently. A chamfer leans more. */
    private static final double MOST_LEAN = 0.3;

    private static final double LARGEST_HOLE_MM = 60;
    static final int FEWEST_HOLE_CORNERS = 6;

    private record Wall(List<Vector3D> corners, double low, double high) {}

    private final List<PlacedMesh> machine;
    private final List<List<Vector3D>> faces = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();
    /** The corners of steps and slopes, which are neither the face nor a wall. */
    private final List<Vector3D> ledgeCorners = new ArrayList<>();

    /** Looks so far from the axis and so deep, in meshes that are seen in the drive's frame. */
    Plate(List<PlacedMesh> machine, double reach, double depth) {
        this.machine = machine;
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
        return circle.points(48).anyMatch(this::covers);
    }

    /** The least depth at which the mesh has a corner on the circle. */
    double firstDepthOf(Circle circle) {
        return Stream.concat(faces.stream(), walls.stream().map(Wall::corners))
                .flatMap(List::stream)
                .filter(corner -> circle.passes(flat(corner)))
                .mapToDouble(Vector3D::getZ)
                .min()
                .orElse(0);
    }

    /** How far it is from a point at this depth to the machine, in a direction. */
    double freeLength(Vector2D point, double depth, Vector3D direction) {
        return machine.stream()
                .mapToDouble(mesh -> mesh.freeLength(Vector3D.of(point.getX(), point.getY(), depth), direction))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The opening that the walls between two depths leave around a point, looked at up to a distance. */
    Opening wallsAround(Vector2D point, double reach, double from, double to, int fewestCorners) {
        return Opening.around(point, edges(walls(from, to).map(Wall::corners), point, reach), fewestCorners);
    }

    /** How near the axis a step or a slope comes between two depths. */
    double nearestLedge(double from, double to) {
        return ledgeCorners.stream()
                .filter(corner -> corner.getZ() > from + FLAT_MM && corner.getZ() < to - FLAT_MM)
                .mapToDouble(corner -> flat(corner).norm())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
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

    /** The holes and slots in the face, with their centres up to this far from the axis, each as its narrowest circle. */
    List<Circle> holes(double reach, double depth) {
        List<Circle> holes = new ArrayList<>();
        for (List<Vector2D> rim : Rims.of(faces.stream()
                .map(corners -> corners.stream().map(Plate::flat).toList())
                .toList())) {
            Bounds2D box = Bounds2D.from(rim);
            Vector2D centre = box.getCentroid();
            double size = box.getDiagonal().norm();
            if (rim.size() < FEWEST_HOLE_CORNERS
                    || size > LARGEST_HOLE_MM
                    || centre.norm() > reach
                    || box.contains(Vector2D.ZERO)) {
                continue;
            }
            Opening opening = openingAround(centre, size, depth, FEWEST_HOLE_CORNERS);
            // A round hole that is covered has a screw in it.
            Optional<Circle> hole = opening.round()
                    .or(() -> opening.isEnclosed() && !covers(centre)
                            ? Optional.of(new Circle(centre, opening.nearest()))
                            : Optional.empty());
            hole.filter(found ->
                            holes.stream().noneMatch(known -> known.centre().distance(found.centre()) < known.radius()))
                    .ifPresent(holes::add);
        }
        return holes;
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
        } else {
            ledgeCorners.addAll(corners);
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
}
