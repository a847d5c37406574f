package gearfit.export;

import gearfit.base.OutputFile;
import gearfit.solid.Assembly;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Writes Wavefront OBJ in millimetres, with one object for each body. */
final class ObjWriter {
    private static final int DECIMALS = 6;
    private static final int FLUSH_CHARACTERS = 1 << 15;

    private final OutputStream out;
    private final boolean hasMaterials;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Integer> normals = new HashMap<>();
    private int vertexCount;

    private ObjWriter(OutputStream out, boolean hasMaterials) {
        this.out = out;
        this.hasMaterials = hasMaterials;
    }

    static Map<Path, OutputFile.Content> files(Path file, Scene scene, ExportOptions options) {
        String name = String.valueOf(file.getFileName());
        String stem = OutputFile.ending(file).equals("obj") ? name.substring(0, name.lastIndexOf('.')) : name;
        String library = plain(stem + ".mtl");
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        files.put(file, out -> write(scene, options, library, out));
        files.put(file.resolveSibling(library), out -> writeMaterials(scene, out));
        return files;
    }

    /** Without the name of a material library, the vertices carry the colours. */
    static void write(Scene scene, ExportOptions options, @Nullable String library, OutputStream out)
            throws IOException {
        ObjWriter writer = new ObjWriter(out, library != null);
        for (String line : ("gearfit, in millimetres\n" + scene.name() + "\n" + scene.description()).split("\n", -1)) {
            writer.text.append("# ").append(plain(line)).append('\n');
        }
        if (library != null) {
            writer.text.append("mtllib ").append(library).append('\n');
        }
        Map<Body, Mesh> meshes = new HashMap<>();
        for (Scene.Placed placed : scene.placed()) {
            Part part = scene.parts().get(placed.part());
            for (Body body : part.bodies()) {
                Mesh mesh = meshes.computeIfAbsent(body, each -> each.solid().mesh(options.chordErrorMm()));
                String name = scene.isAssembly() ? placed.name() + " " + body.name() : body.name();
                writer.object(name, body.colour(), mesh.transformed(placed.placement()));
            }
        }
        for (Assembly.Context context : scene.context()) {
            writer.object(context.name(), context.colour(), context.mesh());
        }
        writer.flush();
    }

    private void object(String name, Colour colour, Mesh mesh) throws IOException {
        // A space would begin a second name, and a hash a comment.
        String word = plain(name).strip().replaceAll("[\\s#]+", "_");
        word = Names.unique(word.isEmpty() ? "body" : word, names).replace(' ', '_');
        text.append("o ").append(word).append("\ng ").append(word).append('\n');
        if (hasMaterials) {
            text.append("usemtl ").append(material(colour)).append('\n');
        }
        for (int i = 0; i < mesh.vertexCount(); i++) {
            append(text.append('v'), mesh.vertex(i));
            if (!hasMaterials) {
                append(text, components(colour));
            }
            endLine();
        }
        int[] cornerNormals = new int[3];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (mesh.area(triangle) > 0) {
                for (int corner = 0; corner < 3; corner++) {
                    cornerNormals[corner] = normal(mesh.normal(triangle, corner));
                }
                text.append('f');
                for (int corner = 0; corner < 3; corner++) {
                    text.append(' ').append(vertexCount + mesh.vertexIndex(triangle, corner) + 1);
                    text.append("//").append(cornerNormals[corner]);
                }
                endLine();
            }
        }
        vertexCount += mesh.vertexCount();
    }

    /** The number of a normal, which is written when it is first used. */
    private int normal(Vector3D normal) {
        String line = append(new StringBuilder("vn"), normal).toString();
        return normals.computeIfAbsent(line, unknown -> {
            text.append(unknown).append('\n');
            return normals.size() + 1;
        });
    }

    private void endLine() throws IOException {
        if (text.append('\n').length() > FLUSH_CHARACTERS) {
            flush();
        }
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }

    private static void writeMaterials(Scene scene, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder("# gearfit\n");
        for (Colour colour : scene.colours()) {
            append(text.append("newmtl ").append(material(colour)).append("\nKd"), components(colour));
            text.append("\nKa 0 0 0\nKs 0.25 0.25 0.25\nNs 60\nd 1\nillum 2\n");
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String material(Colour colour) {
        return "colour_" + colour.hex().substring(1);
    }

    private static Vector3D components(Colour colour) {
        return Vector3D.of(colour.red(), colour.green(), colour.blue()).multiply(1 / 255.0);
    }

    private static StringBuilder append(StringBuilder line, Vector3D vector) {
        for (double component : List.of(vector.getX(), vector.getY(), vector.getZ())) {
            ModelNumbers.append(line.append(' '), component, DECIMALS);
        }
        return line;
    }

    /** A backslash would join the next line to this one. */
    private static String plain(String words) {
        return Names.oneLine(words).replace('\\', '_');
    }
}
