package gearfit.layout.seat;

import gearfit.layout.Placement;
import gearfit.solid.Mesh;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * Where a click on a face of the machine puts a drive: on the bore beside the click, else on the point itself.
 *
 * @param axis where the drive's shaft points, which is into the face
 * @param bore its diameter in mm; empty if none is near
 */
public record ClickedSeat(Vector3D origin, Vector3D axis, OptionalDouble bore) {
    private static final double ON_PLANE_MM = 0.02;

    /** A square's corners lie on a circle too. */
    private static final int FEWEST_CORNERS = 8;

    /** How far a corner may lie off the circle, as a share of the radius. */
    private static final double ROUNDNESS = 0.005;

    /** A smaller hole is for a screw. */
    private static final double SMALLEST_BORE_MM = 25;

    /** How far from a bore's centre a click still means that bore, in diameters. */
    private static final double REACH = 1.25;

    /** The mesh is in the machine's coordinates. The normal has length one and points to where the drive will be. */
    public static ClickedSeat on(Mesh mesh, Vector3D point, Vector3D normal) {
        // In this frame the face lies at z = 0.
        AffineTransformMatrix3D toMachine =
                Placement.of(normal.multiply(normal.dot(point)), normal).transform();
        AffineTransformMatrix3D toFace = toMachine.inverse();
        Vector2D click = flat(toFace.apply(point));
        Vector3D axis = Placements.rounded(normal.negate(), 6);
        return Rims.of(trianglesInFace(mesh, toFace)).stream()
                .flatMap(rim -> bore(rim).stream())
                .filter(bore -> bore.centre().distance(click) < REACH * bore.diameter())
                .min(Comparator.comparingDouble(bore -> bore.centre().distance(click)))
                .map(bore -> new ClickedSeat(
                        Placements.rounded(
                                toMachine.apply(Vector3D.of(
                                        bore.centre().getX(), bore.centre().getY(), 0)),
                                3),
                        axis,
                        OptionalDouble.of(bore.diameter())))
                .orElse(new ClickedSeat(Placements.rounded(point, 3), axis, OptionalDouble.empty()));
    }

    /** With the drive's top upward, in a machine that is drawn with Z up or else with Y up. */
    public Placement upright(boolean zUp) {
        return zUp && Math.abs(axis.getZ()) < 0.9
                ? new Placement(origin, axis, Vector3D.Unit.PLUS_Z)
                : Placement.of(origin, axis);
    }

    private static List<List<Vector2D>> trianglesInFace(Mesh mesh, AffineTransformMatrix3D toFace) {
        boolean[] inFace = new boolean[mesh.vertexCount()];
        for (int vertex = 0; vertex < inFace.length; vertex++) {
            inFace[vertex] = Math.abs(toFace.apply(mesh.vertex(vertex)).getZ()) < ON_PLANE_MM;
        }
        return IntStream.range(0, mesh.triangleCount())
                .filter(triangle ->
                        IntStream.range(0, 3).allMatch(corner -> inFace[mesh.vertexIndex(triangle, corner)]))
                .mapToObj(triangle -> IntStream.range(0, 3)
                        .mapToObj(corner -> flat(toFace.apply(mesh.corner(triangle, corner))))
                        .toList())
                .toList();
    }

    private static Vector2D flat(Vector3D point) {
        return Vector2D.of(point.getX(), point.getY());
    }

    private static Optional<Circle> bore(List<Vector2D> rim) {
        if (rim.size() < FEWEST_CORNERS) {
            return Optional.empty();
        }
        return Circle.through(rim)
                .filter(circle -> circle.diameter() >= SMALLEST_BORE_MM)
                .filter(circle -> rim.stream()
                        .allMatch(corner -> Math.abs(corner.distance(circle.centre()) - circle.radius())
                                < ROUNDNESS * circle.radius()));
    }
}
