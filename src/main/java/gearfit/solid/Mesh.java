package gearfit.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Immutable triangles over shared vertices, counter-clockwise seen from outside. A triangle's corners are 0, 1, 2. */
public final class Mesh {
    private final double[] coordinates;
    private final int[] corners;

    /** One for each corner; none if the triangles are shaded flat. */
    private final List<Vector3D> normals;

    private final List<List<Vector3D>> outlines;

    Mesh(double[] coordinates, int[] corners, List<Vector3D> normals, List<List<Vector3D>> outlines) {
        this.coordinates = coordinates;
        this.corners = corners;
        this.normals = normals;
        this.outlines = List.copyOf(outlines);
    }

    /**
     * Triangles from elsewhere, which may be open, flipped or without area. They are shaded flat and have no outlines.
     *
     * @param coordinates x, y and z of each vertex
     * @param corners three vertex numbers for each triangle
     */
    public static Mesh of(double[] coordinates, int[] corners) {
        if (coordinates.length % 3 != 0 || corners.length % 3 != 0) {
            throw new IllegalArgumentException("Coordinates and corners come in threes.");
        }
        for (int corner : corners) {
            if (corner < 0 || corner >= coordinates.length / 3) {
                throw new IllegalArgumentException("There is no vertex " + corner + ".");
            }
        }
        return new Mesh(coordinates.clone(), corners.clone(), List.of(), List.of());
    }

    public int vertexCount() {
        return coordinates.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public Vector3D vertex(int index) {
        return Vector3D.of(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
    }

    public int vertexIndex(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public Vector3D corner(int triangle, int corner) {
        return vertex(vertexIndex(triangle, corner));
    }

    /** The unit normal for shading: that of the exact surface, so smooth on a cylinder and sharp across an edge. */
    public Vector3D normal(int triangle, int corner) {
        return normals.isEmpty() ? facetNormal(triangle) : normals.get(3 * triangle + corner);
    }

    /** The unit normal of the flat triangle; +Z if it has no area. */
    public Vector3D facetNormal(int triangle) {
        Vector3D normal = Vectors.unit(twiceAreaVector(triangle));
        return normal.isFinite() ? normal : Vectors.Z;
    }

    public double area(int triangle) {
        return Vectors.length(twiceAreaVector(triangle)) / 2;
    }

    private Vector3D twiceAreaVector(int triangle) {
        Vector3D first = corner(triangle, 0);
        return Vectors.cross(
                corner(triangle, 1).subtract(first), corner(triangle, 2).subtract(first));
    }

    /** The solid's edges as polylines through vertices of the mesh, without the seams of cylinders. */
    public List<List<Vector3D>> outlines() {
        return outlines;
    }

    /** The enclosed volume, if the mesh is closed. */
    public double volume() {
        double sum = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            sum += Vectors.dot(corner(triangle, 0), Vectors.cross(corner(triangle, 1), corner(triangle, 2)));
        }
        return sum / 6;
    }

    /** The box around the vertices; an IllegalStateException if there are none. */
    public Bounds3D bounds() {
        Bounds3D.Builder box = Bounds3D.builder();
        for (int i = 0; i < vertexCount(); i++) {
            box.add(vertex(i));
        }
        return box.build();
    }

    /** This mesh under any invertible transform. After a mirroring the triangles still face outward. */
    public Mesh transformed(AffineTransformMatrix3D transform) {
        List<Vector3D> points = new ArrayList<>(vertexCount());
        for (int i = 0; i < vertexCount(); i++) {
            points.add(transform.apply(vertex(i)));
        }
        boolean mirrors = !transform.preservesOrientation();
        AffineTransformMatrix3D turn = transform.normalTransform();
        int[] newCorners = new int[corners.length];
        List<Vector3D> newNormals = new ArrayList<>(normals.size());
        for (int i = 0; i < corners.length; i++) {
            int source = mirrors ? i + 2 - 2 * (i % 3) : i;
            newCorners[i] = corners[source];
            if (!normals.isEmpty()) {
                newNormals.add(Vectors.unit(turn.applyVector(normals.get(source))));
            }
        }
        List<List<Vector3D>> newOutlines = new ArrayList<>(outlines.size());
        for (List<Vector3D> outline : outlines) {
            newOutlines.add(outline.stream().map(transform).map(Vectors::tidy).toList());
        }
        return new Mesh(flattened(points), newCorners, newNormals, newOutlines);
    }

    static double[] flattened(List<Vector3D> points) {
        double[] coordinates = new double[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            coordinates[3 * i] = Tolerance.tidy(points.get(i).getX());
            coordinates[3 * i + 1] = Tolerance.tidy(points.get(i).getY());
            coordinates[3 * i + 2] = Tolerance.tidy(points.get(i).getZ());
        }
        return coordinates;
    }
}
