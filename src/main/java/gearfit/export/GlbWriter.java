package gearfit.export;

import de.javagl.jgltf.model.MaterialModel;
import de.javagl.jgltf.model.MeshModel;
import de.javagl.jgltf.model.creation.GltfModelBuilder;
import de.javagl.jgltf.model.creation.MaterialBuilder;
import de.javagl.jgltf.model.impl.DefaultGltfModel;
import de.javagl.jgltf.model.impl.DefaultMeshModel;
import de.javagl.jgltf.model.impl.DefaultMeshPrimitiveModel;
import de.javagl.jgltf.model.impl.DefaultNodeModel;
import de.javagl.jgltf.model.impl.DefaultSceneModel;
import de.javagl.jgltf.model.io.GltfAssetWriter;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import de.javagl.jgltf.model.io.v2.GltfAssetsV2;
import de.javagl.jgltf.model.v2.MaterialModelV2;
import gearfit.solid.Assembly;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes binary glTF 2.0 in metres: a node for each instance, and under it one for each body. */
final class GlbWriter {
    private GlbWriter() {}

    static void write(Scene scene, ExportOptions options, OutputStream out) throws IOException {
        GltfModelBuilder builder = GltfModelBuilder.create();
        builder.addSceneModel(nodes(scene, options));
        DefaultGltfModel model = builder.build();
        GltfAssetV2 asset = GltfAssetsV2.createBinary(model);
        asset.getGltf().getAsset().setGenerator("gearfit");
        asset.getGltf().getAsset().setExtras(described(scene.description()));
        // JglTF writes through a channel, and must not close the caller's stream with it.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new GltfAssetWriter().writeBinary(asset, bytes);
        bytes.writeTo(out);
    }

    private static DefaultSceneModel nodes(Scene scene, ExportOptions options) {
        Map<Colour, MaterialModel> materials = new HashMap<>();
        List<List<MeshModel>> parts = new ArrayList<>();
        for (Part part : scene.parts()) {
            List<MeshModel> meshes = new ArrayList<>();
            for (Body body : part.bodies()) {
                MaterialModel material = materials.computeIfAbsent(body.colour(), colour -> material(colour, false));
                meshes.add(mesh(body.name(), body.solid().mesh(options.chordErrorMm()), material));
            }
            parts.add(meshes);
        }
        DefaultSceneModel root = new DefaultSceneModel();
        root.setName(Names.oneLine(scene.name()));
        for (Scene.Placed placed : scene.placed()) {
            DefaultNodeModel node = new DefaultNodeModel();
            node.setName(Names.oneLine(placed.name()));
            node.setExtras(described(scene.parts().get(placed.part()).description()));
            node.setMatrix(columnsInMetres(placed.placement().toArray()));
            parts.get(placed.part()).forEach(mesh -> node.addChild(leaf(mesh)));
            root.addNode(node);
        }
        for (Assembly.Context context : scene.context()) {
            // Such a mesh may be open, or have flipped triangles, so both of its sides are shown.
            root.addNode(leaf(mesh(context.name(), context.mesh(), material(context.colour(), true))));
        }
        return root;
    }

    private static DefaultNodeModel leaf(MeshModel mesh) {
        DefaultNodeModel node = new DefaultNodeModel();
        node.setName(mesh.getName());
        node.addMeshModel(mesh);
        return node;
    }

    private static MeshModel mesh(String name, Mesh mesh, MaterialModel material) {
        DefaultMeshPrimitiveModel primitive = new GlbMesh(mesh).primitive();
        primitive.setMaterialModel(material);
        DefaultMeshModel model = new DefaultMeshModel();
        model.setName(Names.oneLine(name));
        model.addMeshPrimitiveModel(primitive);
        return model;
    }

    private static MaterialModel material(Colour colour, boolean doubleSided) {
        MaterialModelV2 material = MaterialBuilder.create()
                .setBaseColorFactor(linear(colour.red()), linear(colour.green()), linear(colour.blue()), 1)
                .setMetallicRoughnessFactors(0.2f, 0.5f)
                .setDoubleSided(doubleSided)
                .build();
        material.setName(colour.hex());
        return material;
    }

    /** glTF's colour factors are linear in light, where sRGB is not. */
    private static float linear(int component) {
        double value = component / 255.0;
        return (float) (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
    }

    private static float[] columnsInMetres(double[] rows) {
        float[] columns = new float[16];
        columns[15] = 1;
        for (int i = 0; i < rows.length; i++) {
            int column = i % 4;
            columns[4 * column + i / 4] = (float) (column == 3 ? rows[i] / GlbMesh.MM_PER_METRE : rows[i]);
        }
        return columns;
    }

    private static Map<String, String> described(String description) {
        return Map.of("description", Names.oneLine(description));
    }
}
