package gearfit.mesh;

import gearfit.base.Lazy;
import gearfit.solid.AxisBox;
import gearfit.solid.Mesh;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Immutable triangles over shared vertices, in named parts. They may be open, flipped or overlapping. */
public final class Triangles {
    private final double[] coordinates;
    private final int[] corners;
    private final NavigableMap<Integer, String> partsByFirstTriangle;
    private final Lazy<BoxTree> tree = new Lazy<>(() -> new BoxTree(this));

    Triangles(double[] coordinates, int[] corners, NavigableMap<Integer, String> partsByFirstTriangle) {
        this.coordinates = coordinates;
        this.corners = corners;
        this.partsByFirstTriangle = partsByFirstTriangle;
    }

    /** Meshes as named parts, in the map's order. */
    public static Triangles of(Map<String, Mesh> parts) {
        TrianglesBuilder builder = new TrianglesBuilder();
        parts.forEach((name, mesh) -> {
            builder.startPart(name);
            int first = builder.vertexCount();
            for (int i = 0; i < mesh.vertexCount(); i++) {
                builder.addVertex(mesh.vertex(i));
            }
            for (int i = 0; i < mesh.triangleCount(); i++) {
                builder.addTriangle(
                        first + mesh.vertexIndex(i, 0), first + mesh.vertexIndex(i, 1), first + mesh.vertexIndex(i, 2));
            }
        });
        return builder.build();
    }

    public static Triangles of(Mesh mesh) {
        return of(Map.of("", mesh));
    }

    /** The twelve triangles of a box, facing outward. */
    public static Triangles of(Bounds3D box) {
        double[] coordinates = new double[24];
        for (int i = 0; i < coordinates.length; i++) {
            // Bit k of a vertex's number says whether it lies at the upper end of axis k.
            boolean upper = ((i / 3) & (1 << (i % 3))) != 0;
            coordinates[i] = (upper ? box.getMax() : box.getMin()).toArray()[i % 3];
        }
        int[] corners = {
            0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5
        };
        return new Triangles(coordinates, corners, new TreeMap<>());
    }

    public int count() {
        return corners.length / 3;
    }

    /** The name of the part that a triangle belongs to; empty if it has none. */
    public String partOf(int triangle) {
        Map.Entry<Integer, String> part = partsByFirstTriangle.floorEntry(triangle);
        return part == null ? "" : part.getValue();
    }

    /** Whether the triangles fall into more than one part. */
    public boolean hasParts() {
        return !partsByFirstTriangle.subMap(0, false, count(), false).isEmpty();
    }

    /** The box around the triangles, of which there must be some. */
    public Bounds3D bounds() {
        AxisBox box = tree().box(BoxTree.ROOT);
        return Bounds3D.from(box.min(), box.max());
    }

    /** A copy for display and export. */
    public Mesh toMesh() {
        return Mesh.of(coordinates, corners);
    }

    /**
     * A closed, outward-facing mesh with its faces moved inward by a depth that is small against its details.
     *
     * @param adjustment takes each vertex as it was and as it is moved, and gives its final place
     */
    public Triangles inset(double depth, BinaryOperator<Vector3D> adjustment) {
        Vector3D[] shifts = InsetShifts.shifts(this);
        double[] moved = new double[coordinates.length];
        for (int i = 0; i < shifts.length; i++) {
            Vector3D vertex = vertex(i);
            Vector3D place = adjustment.apply(vertex, vertex.add(depth, shifts[i]));
            System.arraycopy(place.toArray(), 0, moved, 3 * i, 3);
        }
        return new Triangles(moved, corners, partsByFirstTriangle);
    }

    int vertexCount() {
        return coordinates.length / 3;
    }

    int vertexIndex(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    double coordinate(int triangle, int corner, int axis) {
        return coordinates[3 * corners[3 * triangle + corner] + axis];
    }

    Triangle get(int triangle) {
        return new Triangle(
                vertex(corners[3 * triangle]), vertex(corners[3 * triangle + 1]), vertex(corners[3 * triangle + 2]));
    }

    /** Built when first needed. */
    BoxTree tree() {
        return tree.get();
    }

    private Vector3D vertex(int index) {
        return Vector3D.of(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
    }
}
