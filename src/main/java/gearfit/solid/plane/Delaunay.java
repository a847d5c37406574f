package gearfit.solid.plane;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;
import org.locationtech.jts.triangulate.tri.TriangulationBuilder;

/**
 * Flips the edges of JTS's ear clipping until the triangles are Delaunay. JTS's own flipping has no tolerance, so among
 * points on one circle, as most of ours are, it flips to and fro until its limit of rounds.
 */
public final class Delaunay {
    private static final double LEAST_GAIN_RADIANS = 1e-6;
    private static final int MOST_ROUNDS = 200;

    private Delaunay() {}

    /** The triangles run clockwise. */
    public static List<Tri> triangles(Polygon polygon) {
        List<Tri> triangles = new PolygonTriangulator(polygon).getTriangles();
        TriangulationBuilder.build(triangles);
        boolean flipped = true;
        for (int round = 0; flipped && round < MOST_ROUNDS; round++) {
            flipped = false;
            for (Tri triangle : triangles) {
                for (int edge = 0; edge < 3; edge++) {
                    if (triangle.hasAdjacent(edge) && needsFlip(triangle, edge)) {
                        triangle.flip(edge);
                        flipped = true;
                    }
                }
            }
        }
        return triangles;
    }

    /** Whether the two angles that face the edge add up to more than a half turn, so that the sum's sine is negative. */
    private static boolean needsFlip(Tri triangle, int edge) {
        Tri neighbour = triangle.getAdjacent(edge);
        Coordinate a = triangle.getCoordinate(edge);
        Coordinate b = triangle.getCoordinate(Tri.next(edge));
        Coordinate near = triangle.getCoordinate(Tri.oppVertex(edge));
        Coordinate far = neighbour.getCoordinate(Tri.oppVertex(neighbour.getIndex(triangle)));
        double nearSin = cross(near, a, b);
        double nearCos = dot(near, a, b);
        double farSin = cross(far, a, b);
        double farCos = dot(far, a, b);
        double scale = Math.sqrt((nearSin * nearSin + nearCos * nearCos) * (farSin * farSin + farCos * farCos));
        // Among points in a row both angles can be straight, and the sine of their sum zero again.
        boolean bothWide = nearCos < 0 && nearCos * farCos > scale / 2;
        return bothWide || nearSin * farCos + nearCos * farSin < -LEAST_GAIN_RADIANS * scale;
    }

    private static double cross(Coordinate apex, Coordinate a, Coordinate b) {
        return Math.abs((a.x - apex.x) * (b.y - apex.y) - (a.y - apex.y) * (b.x - apex.x));
    }

    private static double dot(Coordinate apex, Coordinate a, Coordinate b) {
        return (a.x - apex.x) * (b.x - apex.x) + (a.y - apex.y) * (b.y - apex.y);
    }
}
