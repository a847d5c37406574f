package gearfit.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import gearfit.solid.Assembly;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes binary glTF 2.0 in metres: a node for each instance, and under it one for each body. */
final class GlbWriter {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int VERTEX_BUFFER = 34962;
    private static final int INDEX_BUFFER = 34963;

    private final Scene scene;
    private final JsonGenerator json;

    /** The bodies of all parts, then the context. Each has three buffer views and three accessors. */
    private final List<GlbMesh> meshes = new ArrayList<>();

    private final List<Integer> firstMeshOfPart = new ArrayList<>();

    private GlbWriter(Scene scene, ExportOptions options, JsonGenerator json) {
        this.scene = scene;
        this.json = json;
        for (Part part : scene.parts()) {
            firstMeshOfPart.add(meshes.size());
            for (Body body : part.bodies()) {
                meshes.add(new GlbMesh(body.name(), body.colour(), body.solid().mesh(options.chordErrorMm())));
            }
        }
        for (Assembly.Context context : scene.context()) {
            meshes.add(new GlbMesh(context.name(), context.colour(), context.mesh()));
        }
    }

    static void write(Scene scene, ExportOptions options, OutputStream out) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        ByteArrayOutputStream binary = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            new GlbWriter(scene, options, json).document(binary);
        }
        while (text.size() % Integer.BYTES != 0) {
            text.write(' ');
        }
        int binaryChunk = binary.size() == 0 ? 0 : 2 * Integer.BYTES + binary.size();
        out.write(words(MAGIC, 2, 5 * Integer.BYTES + text.size() + binaryChunk, text.size(), JSON_CHUNK));
        text.writeTo(out);
        if (binaryChunk > 0) {
            out.write(words(binary.size(), BINARY_CHUNK));
            binary.writeTo(out);
        }
    }

    private static byte[] words(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }

    private void document(ByteArrayOutputStream binary) throws IOException {
        json.writeStartObject();
        json.writeObjectFieldStart("asset");
        json.writeStringField("version", "2.0");
        json.writeStringField("generator", "gearfit");
        description(scene.description());
        json.writeEndObject();
        if (!meshes.isEmpty()) {
            json.writeNumberField("scene", 0);
            json.writeArrayFieldStart("scenes");
            begin(scene.name());
            range("nodes", 0, scene.placed().size() + scene.context().size());
            json.writeEndObject();
            json.writeEndArray();
            nodes();
            meshes();
            materials();
            accessors();
            buffers(binary);
        }
        json.writeEndObject();
    }

    private void nodes() throws IOException {
        json.writeArrayFieldStart("nodes");
        int nextChild = scene.placed().size() + scene.context().size();
        for (Scene.Placed placed : scene.placed()) {
            Part part = scene.parts().get(placed.part());
            begin(placed.name());
            description(part.description());
            matrix(placed.placement().toArray());
            range("children", nextChild, part.bodies().size());
            nextChild += part.bodies().size();
            json.writeEndObject();
        }
        leaves(meshes.size() - scene.context().size(), scene.context().size());
        for (Scene.Placed placed : scene.placed()) {
            leaves(
                    firstMeshOfPart.get(placed.part()),
                    scene.parts().get(placed.part()).bodies().size());
        }
        json.writeEndArray();
    }

    private void leaves(int firstMesh, int count) throws IOException {
        for (int mesh = firstMesh; mesh < firstMesh + count; mesh++) {
            begin(meshes.get(mesh).name);
            json.writeNumberField("mesh", mesh);
            json.writeEndObject();
        }
    }

    /** From three rows in millimetres to four columns in metres. The validator objects to a stated identity. */
    private void matrix(double[] rows) throws IOException {
        double[] columns = new double[16];
        columns[15] = 1;
        boolean identity = true;
        for (int i = 0; i < rows.length; i++) {
            int row = i / 4;
            int column = i % 4;
            columns[4 * column + row] = column == 3 ? rows[i] / GlbMesh.MM_PER_METRE : rows[i];
            identity &= rows[i] == (row == column ? 1 : 0);
        }
        if (!identity) {
            numbers("matrix", columns);
        }
    }

    private void meshes() throws IOException {
        List<Colour> colours = scene.colours();
        json.writeArrayFieldStart("meshes");
        for (int i = 0; i < meshes.size(); i++) {
            begin(meshes.get(i).name);
            json.writeArrayFieldStart("primitives");
            json.writeStartObject();
            json.writeObjectFieldStart("attributes");
            json.writeNumberField("POSITION", 3 * i);
            json.writeNumberField("NORMAL", 3 * i + 1);
            json.writeEndObject();
            json.writeNumberField("indices", 3 * i + 2);
            json.writeNumberField("material", colours.indexOf(meshes.get(i).colour));
            json.writeEndObject();
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void materials() throws IOException {
        json.writeArrayFieldStart("materials");
        for (Colour colour : scene.colours()) {
            begin(colour.hex());
            json.writeObjectFieldStart("pbrMetallicRoughness");
            numbers("baseColorFactor", linear(colour.red()), linear(colour.green()), linear(colour.blue()), 1);
            json.writeNumberField("metallicFactor", 0.2);
            json.writeNumberField("roughnessFactor", 0.5);
            json.writeEndObject();
            // Context meshes may be open, or have flipped triangles.
            json.writeBooleanField(
                    "doubleSided",
                    scene.context().stream().anyMatch(each -> each.colour().equals(colour)));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** glTF's colour factors are linear in light, where sRGB is not. */
    private static double linear(int component) {
        double value = component / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    private void accessors() throws IOException {
        json.writeArrayFieldStart("accessors");
        for (int view = 0; view < 3 * meshes.size(); view++) {
            GlbMesh mesh = meshes.get(view / 3);
            boolean indices = view % 3 == 2;
            json.writeStartObject();
            json.writeNumberField("bufferView", view);
            json.writeNumberField("componentType", indices ? UNSIGNED_INT : FLOAT);
            json.writeStringField("type", indices ? "SCALAR" : "VEC3");
            json.writeNumberField("count", mesh.views().get(view % 3).position() / (indices ? 4 : 12));
            if (view % 3 == 0) {
                numbers("min", mesh.min);
                numbers("max", mesh.max);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void buffers(ByteArrayOutputStream binary) throws IOException {
        json.writeArrayFieldStart("bufferViews");
        for (int view = 0; view < 3 * meshes.size(); view++) {
            ByteBuffer bytes = meshes.get(view / 3).views().get(view % 3);
            json.writeStartObject();
            json.writeNumberField("buffer", 0);
            json.writeNumberField("byteOffset", binary.size());
            json.writeNumberField("byteLength", bytes.position());
            json.writeNumberField("target", view % 3 == 2 ? INDEX_BUFFER : VERTEX_BUFFER);
            json.writeEndObject();
            binary.write(bytes.array(), bytes.arrayOffset(), bytes.position());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("buffers");
        json.writeStartObject();
        json.writeNumberField("byteLength", binary.size());
        json.writeEndObject();
        json.writeEndArray();
    }

    private void begin(String name) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", Text.oneLine(name));
    }

    private void description(String description) throws IOException {
        json.writeObjectFieldStart("extras");
        json.writeStringField("description", Text.oneLine(description));
        json.writeEndObject();
    }

    private void range(String field, int first, int count) throws IOException {
        json.writeFieldName(field);
        json.writeArray(IntStream.range(first, first + count).toArray(), 0, count);
    }

    private void numbers(String field, double... values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values, 0, values.length);
    }
}
