package gearfit.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A rigid motion in space, or a mirroring, applied to the pieces of a solid. */
final class RigidMotion {
    final boolean mirrors;

    private final double[] rows;

    /** Refuses a transform that changes lengths. */
    RigidMotion(AffineTransformMatrix3D transform) {
        rows = transform.toArray();
        Vector3D x = direction(Vectors.X);
        Vector3D y = direction(Vectors.Y);
        Vector3D z = direction(Vectors.Z);
        double error =
                Math.abs(Vectors.dot(x, x) - 1) + Math.abs(Vectors.dot(y, y) - 1) + Math.abs(Vectors.dot(z, z) - 1);
        error += Math.abs(Vectors.dot(x, y)) + Math.abs(Vectors.dot(y, z)) + Math.abs(Vectors.dot(z, x));
        if (!point(Vectors.X).isFinite() || Double.isNaN(error) || error > Tolerance.DIRECTION) {
            throw new IllegalArgumentException("Only rotations, translations and mirrorings keep a solid exact.");
        }
        mirrors = Vectors.dot(Vectors.cross(x, y), z) < 0;
    }

    Surface.Plane plane(Surface.Plane plane) {
        return new Surface.Plane(point(plane.origin()), direction(plane.normal()), direction(plane.xAxis()));
    }

    Surface.Cylinder cylinder(Surface.Cylinder cylinder) {
        return new Surface.Cylinder(
                point(cylinder.origin()),
                direction(cylinder.axis()),
                direction(cylinder.xAxis()),
                cylinder.radius(),
                cylinder.hole());
    }

    Topology topology(Topology topology) {
        List<Vector3D> vertices = new ArrayList<>(topology.vertices().size());
        for (Vector3D vertex : topology.vertices()) {
            vertices.add(point(vertex));
        }
        List<Edge> edges = new ArrayList<>(topology.edges().size());
        for (Edge edge : topology.edges()) {
            Curve curve = curve(edge.curve(), vertices.get(edge.startVertex()), vertices.get(edge.endVertex()));
            edges.add(new Edge(edge.index(), edge.startVertex(), edge.endVertex(), curve, edge.kind()));
        }
        List<Face> faces = new ArrayList<>(topology.faces().size());
        for (Face face : topology.faces()) {
            faces.add(face(face, edges));
        }
        return new Topology(List.copyOf(vertices), List.copyOf(edges), List.copyOf(faces));
    }

    private Curve curve(Curve curve, Vector3D start, Vector3D end) {
        if (curve instanceof Curve.Arc arc) {
            Vector3D axis = direction(arc.axis()).multiply(mirrors ? -1 : 1);
            return new Curve.Arc(point(arc.centre()), axis, arc.radius(), start, end, arc.sweep());
        }
        return new Curve.Line(start, end);
    }

    /** In a mirror the loops must run backward to keep the face on their left. */
    private Face face(Face face, List<Edge> edges) {
        List<List<Face.Side>> loops = new ArrayList<>(face.loops().size());
        for (List<Face.Side> loop : face.loops()) {
            List<Face.Side> sides = new ArrayList<>(loop.size());
            for (Face.Side side : loop) {
                sides.add(new Face.Side(edges.get(side.edge().index()), side.forward() != mirrors));
            }
            if (mirrors) {
                Collections.reverse(sides);
            }
            loops.add(List.copyOf(sides));
        }
        Surface surface = face.surface() instanceof Surface.Plane plane
                ? plane(plane)
                : cylinder((Surface.Cylinder) face.surface());
        return new Face(surface, List.copyOf(loops));
    }

    private Vector3D point(Vector3D point) {
        return Vector3D.of(row(0, point) + rows[3], row(4, point) + rows[7], row(8, point) + rows[11]);
    }

    private Vector3D direction(Vector3D direction) {
        return Vector3D.of(row(0, direction), row(4, direction), row(8, direction));
    }

    private double row(int first, Vector3D vector) {
        return rows[first] * vector.getX() + rows[first + 1] * vector.getY() + rows[first + 2] * vector.getZ();
    }
}
