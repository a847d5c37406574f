package gearfit.viewer.scene;

import gearfit.base.Lazy;
import gearfit.mesh.Creases;
import gearfit.mesh.Hit;
import gearfit.mesh.Triangles;
import gearfit.solid.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A mesh and its edges as JavaFX wants them. Made on any thread, and shared by every piece that shows it. */
public final class SceneMesh {
    private final Mesh mesh;
    private final Lazy<Triangles> triangles;
    private final Optional<Bounds3D> bounds;
    private final TriangleMesh faces = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
    private final TriangleMesh edges = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);

    private SceneMesh(Mesh mesh, List<List<Vector3D>> outlines, Supplier<Triangles> triangles) {
        this.mesh = mesh;
        this.triangles = new Lazy<>(triangles);
        this.bounds = mesh.vertexCount() == 0 ? Optional.empty() : Optional.of(mesh.bounds());
        fillFaces();
        fillEdges(outlines);
    }

    /** With the edges of the solid that the mesh was made from; a mesh without them gets its creases. */
    public static SceneMesh of(Mesh mesh) {
        return of(mesh, mesh.outlines().isEmpty() ? Creases.of(mesh) : mesh.outlines());
    }

    /** For a mesh from a file. A click then uses the search tree that the layout's check has built. */
    public static SceneMesh of(Triangles triangles) {
        Mesh mesh = triangles.toMesh();
        return new SceneMesh(mesh, Creases.of(mesh), () -> triangles);
    }

    static SceneMesh of(Mesh mesh, List<List<Vector3D>> outlines) {
        return new SceneMesh(mesh, outlines, () -> Triangles.of(mesh));
    }

    public Mesh mesh() {
        return mesh;
    }

    /** Where a ray in the mesh's own coordinates first meets it. */
    Optional<Hit> firstHit(Vector3D origin, Vector3D direction) {
        return bounds.flatMap(notEmpty -> Hit.first(triangles.get(), origin, direction));
    }

    Optional<Bounds3D> bounds() {
        return bounds;
    }

    TriangleMesh faces() {
        return faces;
    }

    TriangleMesh edges() {
        return edges;
    }

    private void fillFaces() {
        float[] points = new float[3 * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            put(points, vertex, mesh.vertex(vertex));
        }
        float[] normals = new float[9 * mesh.triangleCount()];
        int[] indices = new int[9 * mesh.triangleCount()];
        int count = 0;
        Vector3D last = Vector3D.ZERO;
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            Vector3D normal = mesh.normal(corner / 3, corner % 3);
            if (!normal.equals(last)) {
                put(normals, count++, normal);
                last = normal;
            }
            indices[3 * corner] = mesh.vertexIndex(corner / 3, corner % 3);
            indices[3 * corner + 1] = count - 1;
        }
        fill(faces, points, Arrays.copyOf(normals, 3 * count), indices);
    }

    /** JavaFX has no 3D lines, so each is the wireframe of a triangle that has collapsed onto it. */
    private void fillEdges(List<List<Vector3D>> outlines) {
        int segments = outlines.stream().mapToInt(line -> line.size() - 1).sum();
        float[] points = new float[9 * segments];
        int[] indices = new int[9 * segments];
        int count = 0;
        for (List<Vector3D> line : outlines) {
            for (int end = 1; end < line.size(); end++) {
                for (Vector3D point : List.of(line.get(end - 1), line.get(end), line.get(end))) {
                    indices[3 * count] = count;
                    put(points, count++, point);
                }
            }
        }
        fill(edges, points, new float[] {0, 0, 1}, indices);
    }

    private static void fill(TriangleMesh target, float[] points, float[] normals, int[] indices) {
        target.getPoints().setAll(points);
        target.getNormals().setAll(normals);
        target.getTexCoords().setAll(0, 0);
        target.getFaces().setAll(indices);
    }

    private static void put(float[] values, int index, Vector3D vector) {
        values[3 * index] = (float) vector.getX();
        values[3 * index + 1] = (float) vector.getY();
        values[3 * index + 2] = (float) vector.getZ();
    }
}
