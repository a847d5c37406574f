package gearfit.mesh;

import static gearfit.solid.Vectors.cross;
import static gearfit.solid.Vectors.dot;
import static gearfit.solid.Vectors.unitOrZero;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Cuts the faces of a file into triangles. A fan over a concave face would cover its notches and bores. */
final class FaceTriangulator {
    static final int MOST_CORNERS = 5000;

    private FaceTriangulator() {}

    static void add(List<Integer> corners, FacetCollector facets) {
        List<Integer> triangles = corners.size() == 3 ? List.of() : ears(corners, facets);
        for (int i = 0; i < triangles.size(); i += 3) {
            facets.addTriangle(triangles.get(i), triangles.get(i + 1), triangles.get(i + 2));
        }
        for (int i = 2; triangles.isEmpty() && i < corners.size(); i++) {
            facets.addTriangle(corners.get(0), corners.get(i - 1), corners.get(i));
        }
    }

    /**
     * Three vertices for each triangle of a concave face. It is empty where the caller should use a fan: on a convex
     * face, and on one that crosses itself, where a fan errs toward more material.
     */
    private static List<Integer> ears(List<Integer> corners, FacetCollector facets) {
        Vector3D first = facets.vertex(corners.get(0));
        Vector3D[] fan = new Vector3D[corners.size() - 2];
        Vector3D normal = Vector3D.ZERO;
        for (int i = 0; i < fan.length; i++) {
            fan[i] = new Triangle(first, facets.vertex(corners.get(i + 1)), facets.vertex(corners.get(i + 2))).normal();
            normal = normal.add(fan[i]);
        }
        for (Vector3D blade : fan) {
            if (dot(blade, normal) < 0) {
                return clipEars(corners, facets, unitOrZero(normal));
            }
        }
        return List.of();
    }

    private static List<Integer> clipEars(List<Integer> corners, FacetCollector facets, Vector3D normal) {
        Vector3D across = cross(normal, Math.abs(normal.getX()) < 0.5 ? Vector3D.of(1, 0, 0) : Vector3D.of(0, 1, 0));
        // With these axes the face runs clockwise, as the triangles from JTS do.
        Vector3D up = cross(across, normal);
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Map<Coordinate, Integer> vertices = new HashMap<>();
        for (int i = 0; i < ring.length; i++) {
            int vertex = corners.get(i % corners.size());
            ring[i] = new Coordinate(dot(facets.vertex(vertex), across), dot(facets.vertex(vertex), up));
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
