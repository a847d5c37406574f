package gearfit.export;

import gearfit.solid.Assembly;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import gearfit.solid.Solid;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Writes the fused shells of all parts as STL, in millimetres. */
final class StlWriter {
    private static final int HEADER_BYTES = 80;
    private static final int FACET_BYTES = 50;

    /** By this much a shell retreats from another with which it would share a vertex. */
    private static final double GAP_MM = 0.002;

    private static final int MOST_RETREATS = 4;

    private StlWriter() {}

    static void write(Scene scene, ExportOptions options, OutputStream out) throws IOException {
        List<Mesh> meshes = shells(scene, options);
        for (Assembly.Context context : scene.context()) {
            meshes.add(context.mesh());
        }
        // A facet is its normal, then its corners.
        List<Vector3D[]> facets = new ArrayList<>();
        for (Mesh mesh : meshes) {
            addFacets(mesh, facets);
        }
        if (options.textStl()) {
            writeText(ascii(scene.name()), facets, out);
        } else {
            writeBinary(ascii("gearfit, mm: " + scene.name() + ". " + scene.description()), facets, out);
        }
    }

    private static List<Mesh> shells(Scene scene, ExportOptions options) {
        List<List<Mesh>> parts = new ArrayList<>();
        for (Part part : scene.parts()) {
            List<Mesh> shells = new ArrayList<>();
            for (Solid shell : part.shells()) {
                shells.add(shell.mesh(options.chordErrorMm()));
            }
            parts.add(shells);
        }
        List<Mesh> placedShells = new ArrayList<>();
        Set<Vector3D> taken = new HashSet<>();
        for (Scene.Placed placed : scene.placed()) {
            for (Mesh shell : parts.get(placed.part())) {
                placedShells.add(clearOf(taken, scene.isAssembly() ? shell.transformed(placed.placement()) : shell));
            }
        }
        return placedShells;
    }

    /** Readers find the topology of an STL by equal coordinates, so shells that touch must not share a vertex. */
    private static Mesh clearOf(Set<Vector3D> taken, Mesh shell) {
        Mesh clear = shell;
        List<Vector3D> vertices = roundedVertices(clear);
        for (int i = 0; i < MOST_RETREATS && !Collections.disjoint(taken, vertices); i++) {
            Bounds3D box = clear.bounds();
            Vector3D size = box.getDiagonal();
            clear = clear.transformed(
                    AffineTransformMatrix3D.createTranslation(box.getCentroid().negate())
                            .scale(shrinkage(size.getX()), shrinkage(size.getY()), shrinkage(size.getZ()))
                            .translate(box.getCentroid()));
            vertices = roundedVertices(clear);
        }
        taken.addAll(vertices);
        return clear;
    }

    private static double shrinkage(double size) {
        return size / (size + 2 * GAP_MM);
    }

    private static List<Vector3D> roundedVertices(Mesh mesh) {
        List<Vector3D> vertices = new ArrayList<>(mesh.vertexCount());
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vector3D vertex = mesh.vertex(i);
            vertices.add(Vector3D.of((float) vertex.getX(), (float) vertex.getY(), (float) vertex.getZ()));
        }
        return vertices;
    }

    /** The normals are those of the triangles as written, in single precision. Triangles without area are left out. */
    private static void addFacets(Mesh mesh, List<Vector3D[]> facets) {
        List<Vector3D> vertices = roundedVertices(mesh);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vector3D a = vertices.get(mesh.vertexIndex(triangle, 0));
            Vector3D b = vertices.get(mesh.vertexIndex(triangle, 1));
            Vector3D c = vertices.get(mesh.vertexIndex(triangle, 2));
            Vector3D normal = b.subtract(a).cross(c.subtract(a)).normalizeOrNull();
            if (normal != null) {
                facets.add(new Vector3D[] {normal, a, b, c});
            }
        }
    }

    private static void writeBinary(String header, List<Vector3D[]> facets, OutputStream out) throws IOException {
        out.write(Arrays.copyOf(header.getBytes(StandardCharsets.US_ASCII), HEADER_BYTES));
        ByteBuffer bytes = ByteBuffer.allocate(FACET_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        out.write(bytes.putInt(facets.size()).array(), 0, Integer.BYTES);
        for (Vector3D[] facet : facets) {
            bytes.clear();
            for (Vector3D vector : facet) {
                bytes.putFloat((float) vector.getX())
                        .putFloat((float) vector.getY())
                        .putFloat((float) vector.getZ());
            }
            out.write(bytes.array());
        }
    }

    private static void writeText(String name, List<Vector3D[]> facets, OutputStream out) throws IOException {
        // Some readers have room for no longer a name than a binary header holds.
        String label = name.substring(0, Math.min(name.length(), HEADER_BYTES - "endsolid ".length()));
        out.write(("solid " + label + "\n").getBytes(StandardCharsets.US_ASCII));
        StringBuilder text = new StringBuilder();
        for (Vector3D[] facet : facets) {
            text.setLength(0);
            appendLine(text.append("facet normal"), facet[0]).append(" outer loop\n");
            for (int corner = 1; corner <= 3; corner++) {
                appendLine(text.append("  vertex"), facet[corner]);
            }
            out.write(text.append(" endloop\nendfacet\n").toString().getBytes(StandardCharsets.US_ASCII));
        }
        out.write(("endsolid " + label + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    private static StringBuilder appendLine(StringBuilder text, Vector3D vector) {
        for (double component : vector.toArray()) {
            text.append(' ').append((float) component + 0f);
        }
        return text.append('\n');
    }

    private static String ascii(String text) {
        return new String(Names.oneLine(text).getBytes(StandardCharsets.US_ASCII), StandardCharsets.US_ASCII);
    }
}
