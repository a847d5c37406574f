package gearfit.viewer.scene;

import eu.mihosoft.jcsg.CSG;
import eu.mihosoft.jcsg.Cube;
import eu.mihosoft.vvecmath.Vector3d;
import gearfit.solid.Csgs;
import gearfit.solid.Mesh;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Cuts pieces open: what lies beyond the plane at this level along a coordinate axis is taken away. */
public record Section(Vector3D axis, double level) {
    /** A plane through the very middle of a round part would pass through its vertices. */
    private static final double NUDGE = 0.0137;

    private static final double ON_PLANE = 1e-4;
    private static final Color CUT = Color.web("#c98f4e");

    /** The rest of the piece, and the face of the cut in a colour of its own. */
    public List<Piece> cut(Piece piece) {
        Mesh whole = piece.facets().mesh();
        Bounds3D box = whole.bounds();
        if (height(box.getMax()) <= 0) {
            return List.of(piece);
        }
        if (height(box.getMin()) >= 0) {
            return List.of();
        }
        double size = 2 * box.getDiagonal().norm();
        Vector3D centre = box.getCentroid().add(size / 2 - height(box.getCentroid()), axis);
        CSG block = new Cube(Vector3d.xyz(centre.getX(), centre.getY(), centre.getZ()), Vector3d.xyz(size, size, size))
                .toCSG();
        CSG rest = Csgs.toCsg(whole).difference(block);
        Mesh face = Csgs.toMesh(CSG.fromPolygons(
                rest.getPolygons().stream().filter(this::isOnPlane).toList()));
        Mesh skin = Csgs.toMesh(CSG.fromPolygons(
                rest.getPolygons().stream().filter(each -> !isOnPlane(each)).toList()));
        return List.of(
                new Piece(new Facets(skin, keptOutlines(whole)), piece.colour(), piece.look()),
                new Piece(new Facets(face, rim(whole)), piece.colour().interpolate(CUT, 0.65), piece.look()));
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
