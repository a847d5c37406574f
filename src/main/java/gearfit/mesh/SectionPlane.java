package gearfit.mesh;

import eu.mihosoft.jcsg.CSG;
import eu.mihosoft.jcsg.Cube;
import eu.mihosoft.vvecmath.Vector3d;
import gearfit.solid.CsgConversion;
import gearfit.solid.Mesh;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A plane across a coordinate axis that cuts closed meshes open. What lies beyond its level is taken away. */
public record SectionPlane(Vector3D axis, double level) {
    /** What remains of a mesh's surface, and the new face in the plane, each with the lines to draw on it. */
    public record Cut(
            Mesh surface, List<List<Vector3D>> surfaceOutlines, Mesh face, List<List<Vector3D>> faceOutlines) {}

    /** Moves the plane a little, since in the very middle of a round part it would pass through vertices. */
    private static final double NUDGE = 0.0137;

    private static final double ON_PLANE = 1e-4;

    public boolean keepsAllOf(Mesh mesh) {
        return height(mesh.bounds().getMax()) <= 0;
    }

    public boolean removesAllOf(Mesh mesh) {
        return height(mesh.bounds().getMin()) >= 0;
    }

    /** For a mesh that the plane passes through. */
    public Cut cut(Mesh whole) {
        Bounds3D box = whole.bounds();
        double size = 2 * box.getDiagonal().norm();
        Vector3D centre = box.getCentroid().add(size / 2 - height(box.getCentroid()), axis);
        CSG block = new Cube(Vector3d.xyz(centre.getX(), centre.getY(), centre.getZ()), Vector3d.xyz(size, size, size))
                .toCSG();
        CSG rest = CsgConversion.toCsg(whole).difference(block);
        Mesh face = CsgConversion.toMesh(CSG.fromPolygons(
                rest.getPolygons().stream().filter(this::isOnPlane).toList()));
        Mesh surface = CsgConversion.toMesh(CSG.fromPolygons(
                rest.getPolygons().stream().filter(each -> !isOnPlane(each)).toList()));
        return new Cut(surface, keptOutlines(whole), face, rim(whole));
    }

    private boolean isOnPlane(eu.mihosoft.jcsg.Polygon polygon) {
        return polygon.vertices.stream()
                .allMatch(vertex ->
                        Math.abs(height(Vector3D.of(vertex.pos.x(), vertex.pos.y(), vertex.pos.z()))) < ON_PLANE);
    }

    private List<List<Vector3D>> keptOutlines(Mesh mesh) {
        List<List<Vector3D>> kept = new ArrayList<>();
        for (List<Vector3D> outline : mesh.outlines()) {
            for (int end = 1; end < outline.size(); end++) {
                Vector3D from = outline.get(end - 1);
                Vector3D to = outline.get(end);
                if (height(from) < 0 || height(to) < 0) {
                    kept.add(List.of(
                            height(from) < 0 ? from : crossing(from, to), height(to) < 0 ? to : crossing(from, to)));
                }
            }
        }
        return kept;
    }

    private List<List<Vector3D>> rim(Mesh mesh) {
        List<List<Vector3D>> rim = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            List<Vector3D> crossings = Creases.sides(mesh, triangle).stream()
                    .filter(side -> (height(side.get(0)) < 0) != (height(side.get(1)) < 0))
                    .map(side -> crossing(side.get(0), side.get(1)))
                    .toList();
            if (!crossings.isEmpty()) {
                rim.add(crossings);
            }
        }
        return rim;
    }

    private Vector3D crossing(Vector3D from, Vector3D to) {
        return from.lerp(to, height(from) / (height(from) - height(to)));
    }

    private double height(Vector3D point) {
        return point.dot(axis) - level - NUDGE;
    }
}
