package gearfit.mesh;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Collects vertices and triangles in growing primitive arrays. */
final class TrianglesBuilder {
    private double[] coordinates = new double[3 * 64];
    private int[] corners = new int[3 * 64];
    private int vertexCount;
    private int triangleCount;
    private final NavigableMap<Integer, String> parts = new TreeMap<>();

    int vertexCount() {
        return vertexCount;
    }

    int triangleCount() {
        return triangleCount;
    }

    Vector3D vertex(int index) {
        return Vector3D.of(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
    }

    /** Names the triangles that follow. */
    void startPart(String name) {
        parts.put(triangleCount, name);
    }

    int addVertex(Vector3D point) {
        if (3 * vertexCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 3 * (vertexCount + vertexCount / 2));
        }
        coordinates[3 * vertexCount] = point.getX();
        coordinates[3 * vertexCount + 1] = point.getY();
        coordinates[3 * vertexCount + 2] = point.getZ();
        return vertexCount++;
    }

    void addTriangle(int a, int b, int c) {
        if (3 * triangleCount == corners.length) {
            corners = Arrays.copyOf(corners, 3 * (triangleCount + triangleCount / 2));
        }
        corners[3 * triangleCount] = a;
        corners[3 * triangleCount + 1] = b;
        corners[3 * triangleCount + 2] = c;
        triangleCount++;
    }

    Triangles build() {
        coordinates = Arrays.copyOf(coordinates, 3 * vertexCount);
        corners = Arrays.copyOf(corners, 3 * triangleCount);
        return new Triangles(coordinates, corners, parts);
    }
}
