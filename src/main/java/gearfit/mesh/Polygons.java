package gearfit.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Cuts the faces of a file into triangles. A fan over a concave face would cover its notches and bores. */
final class Polygons {
    static final int MOST_CORNERS = 5000;

    private Polygons() {}

    static void add(List<Integer> corners, FileFacets facets) {
        List<Integer> triangles = corners.size() == 3 ? List.of() : ears(corners, facets);
        for (int i = 0; i < triangles.size(); i += 3) {
            facets.addTriangle(triangles.get(i), triangles.get(i + 1), triangles.get(i + 2));
        }
        for (int i = 2; triangles.isEmpty() && i < corners.size(); i++) {
            facets.addTriangle(corners.get(0), corners.get(i - 1), corners.get(i));
        }
    }

    /** Three vertices for each triangle; none where a fan is right, or errs toward more material on a tangled face. */
    private static List<Integer> ears(List<Integer> corners, FileFacets facets) {
        Point first = facets.vertex(corners.get(0));
        Point[] fan = new Point[corners.size() - 2];
        Point normal = Point.ZERO;
        for (int i = 0; i < fan.length; i++) {
            fan[i] = new Triangle(first, facets.vertex(corners.get(i + 1)), facets.vertex(corners.get(i + 2))).normal();
            normal = normal.plus(1, fan[i]);
        }
        for (Point blade : fan) {
            if (blade.dot(normal) < 0) {
                return clipEars(corners, facets, normal.unit());
            }
        }
        return List.of();
    }

    private static List<Integer> clipEars(List<Integer> corners, FileFacets facets, Point normal) {
        Point across = normal.cross(Math.abs(normal.x()) < 0.5 ? new Point(1, 0, 0) : new Point(0, 1, 0));
        // With these axes the face runs clockwise, as the triangles from JTS do.
        Point up = across.cross(normal);
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Map<Coordinate, Integer> vertices = new HashMap<>();
        for (int i = 0; i < ring.length; i++) {
            int vertex = corners.get(i % corners.size());
            ring[i] = new Coordinate(
                    facets.vertex(vertex).dot(across), facets.vertex(vertex).dot(up));
            vertices.put(ring[i], vertex);
        }
        List<Integer> triangles = new ArrayList<>();
        try {
            // A face with a hole runs along a slit to it and back; the fixer makes that a true hole.
            Geometry face = GeometryFixer.fix(new GeometryFactory().createPolygon(ring));
            Geometry ears = PolygonTriangulator.triangulate(face);
            for (int ear = 0; ear < ears.getNumGeometries(); ear++) {
                Coordinate[] points = ears.getGeometryN(ear).getCoordinates();
                for (int corner = 0; corner < 3; corner++) {
                    triangles.add(vertices.getOrDefault(points[corner], -1));
                }
            }
        } catch (IllegalStateException | IllegalArgumentException | TopologyException e) {
            return List.of();
        }
        return triangles.contains(-1) ? List.of() : triangles;
    }
}
