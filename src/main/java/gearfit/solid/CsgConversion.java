package gearfit.solid;

import eu.mihosoft.jcsg.CSG;
import eu.mihosoft.jcsg.Polygon;
import eu.mihosoft.jcsg.Vertex;
import eu.mihosoft.vvecmath.Vector3d;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Converts to and from JCSG, for booleans that need no closed mesh. No other class of the kernel loads JCSG or the
 * JavaFX that it needs. JCSG recurses once for each plane, so give its booleans a thread with a large stack.
 */
public final class CsgConversion {
    private CsgConversion() {}

    public static CSG toCsg(Mesh mesh) {
        return CSG.fromPolygons(polygons(mesh));
    }

    /** The part's fused shells as one CSG. */
    public static CSG toCsg(Part part, double chordErrorMm) {
        List<Polygon> polygons = new ArrayList<>();
        for (Solid shell : part.shells()) {
            polygons.addAll(polygons(shell.mesh(chordErrorMm)));
        }
        return CSG.fromPolygons(polygons);
    }

    /** The CSG's polygons as loose triangles: good for display and for {@link Mesh#volume()}, but with T-junctions. */
    public static Mesh toMesh(CSG csg) {
        List<Vector3D> points = new ArrayList<>();
        for (Polygon polygon : csg.getPolygons()) {
            for (int i = 2; i < polygon.vertices.size(); i++) {
                for (int corner : new int[] {0, i - 1, i}) {
                    Vector3d point = polygon.vertices.get(corner).pos;
                    points.add(Vector3D.of(point.x(), point.y(), point.z()));
                }
            }
        }
        int[] corners = new int[points.size()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = i;
        }
        return Mesh.of(Mesh.flattened(points), corners);
    }

    private static List<Polygon> polygons(Mesh mesh) {
        List<Polygon> polygons = new ArrayList<>(mesh.triangleCount());
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            // JCSG finds no plane for a triangle without area.
            if (mesh.area(triangle) > Tolerance.LENGTH * Tolerance.LENGTH) {
                List<Vertex> vertices = new ArrayList<>(3);
                for (int corner = 0; corner < 3; corner++) {
                    vertices.add(
                            new Vertex(vector(mesh.corner(triangle, corner)), vector(mesh.normal(triangle, corner))));
                }
                polygons.add(new Polygon(vertices));
            }
        }
        return polygons;
    }

    private static Vector3d vector(Vector3D vector) {
        return Vector3d.xyz(vector.getX(), vector.getY(), vector.getZ());
    }
}
