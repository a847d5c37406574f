package gearfit.solid;

import gearfit.solid.plane.Delaunay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.tri.Tri;

/** Meshes a flat face. A Delaunay triangulation has no slivers between points that lie in a row on the boundary. */
final class FlatFaceMesher {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** A triangle thinner than this may turn over when it is rounded to single precision. */
    private static final double SLIVER_MM = 1e-4;

    private final Mesher mesher;
    private final Surface.Plane plane;
    private final List<Coordinate[]> rings = new ArrayList<>();
    private final Map<Coordinate, Integer> indices = new HashMap<>();
    private boolean hasArcs;

    FlatFaceMesher(Mesher mesher, Face face, Surface.Plane plane) {
        this.mesher = mesher;
        this.plane = plane;
        for (List<Face.Side> loop : face.loops()) {
            List<Coordinate> ring = new ArrayList<>();
            for (Face.Side side : loop) {
                hasArcs |= side.edge().curve() instanceof Curve.Arc;
                int[] chain = mesher.chain(side.edge());
                for (int i = 0; i < chain.length - 1; i++) {
                    ring.add(coordinate(chain[side.forward() ? i : chain.length - 1 - i]));
                }
            }
            ring.add(ring.get(0));
            rings.add(ring.toArray(new Coordinate[0]));
        }
    }

    private Coordinate coordinate(int index) {
        Vector2D point = plane.toPlane(mesher.point(index));
        Coordinate coordinate = new Coordinate(Tolerance.tidy(point.getX()), Tolerance.tidy(point.getY()));
        indices.put(coordinate, index);
        return coordinate;
    }

    /** Whether the face is still a proper polygon with its arcs replaced by chords. */
    private boolean isSound() {
        if (!hasArcs) {
            return true;
        }
        for (Coordinate[] ring : rings) {
            if (ring.length < 4) {
                return false;
            }
        }
        // JTS counts a clockwise area as positive.
        return Area.ofRingSigned(rings.get(0)) < 0 && polygon().isValid();
    }

    /** Adds the face's triangles, and tells whether they are fit for use. */
    boolean mesh(boolean refuseSlivers) {
        if (!isSound()) {
            return false;
        }
        for (Tri triangle : Delaunay.triangles(polygon())) {
            if (refuseSlivers && hasArcs && 4 * triangle.getArea() / triangle.getLength() < SLIVER_MM) {
                return false;
            }
            // JTS's triangles run clockwise.
            mesher.addTriangle(plane, index(triangle, 0), index(triangle, 2), index(triangle, 1));
        }
        return true;
    }

    private int index(Tri triangle, int corner) {
        return Objects.requireNonNull(indices.get(triangle.getCoordinate(corner)));
    }

    private Polygon polygon() {
        LinearRing[] holes = new LinearRing[rings.size() - 1];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = GEOMETRY.createLinearRing(rings.get(i + 1));
        }
        return GEOMETRY.createPolygon(GEOMETRY.createLinearRing(rings.get(0)), holes);
    }
}
