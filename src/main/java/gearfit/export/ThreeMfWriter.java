package gearfit.export;

import gearfit.solid.Assembly;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes 3MF in millimetres: a mesh object for each body, and an object that groups them for each part. */
final class ThreeMfWriter {
    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String CONTENT_TYPES = XML + """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            </Types>
            """;
    private static final String RELATIONSHIPS = XML + """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Target="/3D/3dmodel.model" Id="rel0" \
            Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
            </Relationships>
            """;
    private static final int MATERIALS_ID = 1;

    private final StringBuilder xml = new StringBuilder(XML);
    private final List<Colour> colours;
    private int lastId = MATERIALS_ID;

    private ThreeMfWriter(List<Colour> colours) {
        this.colours = colours;
    }

    static void write(Scene scene, ExportOptions options, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        entry(zip, "[Content_Types].xml", CONTENT_TYPES);
        entry(zip, "_rels/.rels", RELATIONSHIPS);
        entry(zip, "3D/3dmodel.model", new ThreeMfWriter(scene.colours()).model(scene, options));
        zip.finish();
    }

    private static void entry(ZipOutputStream zip, String name, String content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content.getBytes(StandardCharsets.UTF_8));
        zip.closeEntry();
    }

    private String model(Scene scene, ExportOptions options) {
        xml.append("<model unit=\"millimeter\" xml:lang=\"en-US\"")
                .append(" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n");
        metadata("Title", scene.name());
        metadata("Description", scene.description());
        metadata("Application", "gearfit");
        xml.append("<resources>\n<basematerials id=\"" + MATERIALS_ID + "\">\n");
        for (Colour colour : colours) {
            xml.append("<base name=\"" + colour.hex() + "\" displaycolor=\"" + colour.hex() + "FF\"/>\n");
        }
        xml.append("</basematerials>\n");
        List<Integer> parts = new ArrayList<>();
        for (Part part : scene.parts()) {
            parts.add(part(part, options));
        }
        List<Integer> context = new ArrayList<>();
        for (Assembly.Context each : scene.context()) {
            // Unlike a model, a surface need not be closed.
            context.add(mesh(each.name(), "surface", each.colour(), each.mesh()));
        }
        xml.append("</resources>\n<build>\n");
        for (Scene.Placed placed : scene.placed()) {
            item(parts.get(placed.part()), placed);
        }
        for (int id : context) {
            xml.append("<item objectid=\"" + id + "\"/>\n");
        }
        return xml.append("</build>\n</model>\n").toString();
    }

    private void metadata(String name, String value) {
        xml.append("<metadata name=\"" + name + "\">" + escaped(value) + "</metadata>\n");
    }

    private int part(Part part, ExportOptions options) {
        List<Integer> bodies = new ArrayList<>();
        for (Body body : part.bodies()) {
            bodies.add(mesh(body.name(), "model", body.colour(), body.solid().mesh(options.chordErrorMm())));
        }
        beginObject(part.name(), "model").append(">\n<components>\n");
        for (int body : bodies) {
            xml.append("<component objectid=\"" + body + "\"/>\n");
        }
        xml.append("</components>\n</object>\n");
        return lastId;
    }

    private int mesh(String name, String type, Colour colour, Mesh mesh) {
        beginObject(name, type).append(" pid=\"" + MATERIALS_ID + "\" pindex=\"" + colours.indexOf(colour) + "\">\n");
        xml.append("<mesh>\n<vertices>\n");
        for (int i = 0; i < mesh.vertexCount(); i++) {
            ModelNumbers.append(xml.append("<vertex x=\""), mesh.vertex(i).getX(), 6);
            ModelNumbers.append(xml.append("\" y=\""), mesh.vertex(i).getY(), 6);
            ModelNumbers.append(xml.append("\" z=\""), mesh.vertex(i).getZ(), 6);
            xml.append("\"/>\n");
        }
        xml.append("</vertices>\n<triangles>\n");
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (mesh.area(triangle) > 0) {
                xml.append("<triangle v1=\"").append(mesh.vertexIndex(triangle, 0));
                xml.append("\" v2=\"").append(mesh.vertexIndex(triangle, 1));
                xml.append("\" v3=\"").append(mesh.vertexIndex(triangle, 2)).append("\"/>\n");
            }
        }
        xml.append("</triangles>\n</mesh>\n</object>\n");
        return lastId;
    }

    private StringBuilder beginObject(String name, String type) {
        lastId++;
        return xml.append("<object id=\"" + lastId + "\" name=\"" + escaped(name) + "\" type=\"" + type + "\"");
    }

    /** 3MF lists a transform column by column. */
    private void item(int object, Scene.Placed placed) {
        xml.append("<item objectid=\"" + object + "\" partnumber=\"" + escaped(placed.name()) + "\" transform=\"");
        double[] rows = placed.placement().toArray();
        for (int i = 0; i < rows.length; i++) {
            ModelNumbers.append(xml.append(i == 0 ? "" : " "), rows[4 * (i % 3) + i / 3], 9);
        }
        xml.append("\"/>\n");
    }

    private static String escaped(String text) {
        return Names.oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
