package gearfit.export;

import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Writes STEP AP214: a part as one product with several solids, an assembly as a product that places others. */
final class StepWriter {
    private final StepFile file;
    private final StepGeometry geometry;
    private final Set<String> productNames = new HashSet<>();
    private final int productContext;
    private final int definitionContext;
    private final int millimetre;
    private final int radian;
    private final int steradian;

    /** The entities by which an assembly refers to a product. */
    private record Product(int definition, int representation, int origin) {}

    private StepWriter(Scene scene) {
        file = new StepFile(scene.name(), scene.description());
        geometry = new StepGeometry(file);
        int application = file.begin("APPLICATION_CONTEXT")
                .string("core data for automotive mechanical design processes")
                .end();
        file.begin("APPLICATION_PROTOCOL_DEFINITION").literal("'international standard','automotive_design',2000");
        file.ref(application).end();
        productContext = file.unnamed("PRODUCT_CONTEXT")
                .ref(application)
                .string("mechanical")
                .end();
        file.begin("PRODUCT_DEFINITION_CONTEXT").string("part definition");
        definitionContext = file.ref(application).string("design").end();
        millimetre =
                complex("LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.)").end();
        radian = complex("NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.)").end();
        steradian = complex("NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT()")
                .end();
    }

    static void write(Scene scene, ExportOptions options, OutputStream out) throws IOException {
        StepWriter writer = new StepWriter(scene);
        List<Product> parts = new ArrayList<>();
        for (Part part : scene.parts()) {
            parts.add(
                    options.stepComponents()
                            ? writer.components(part)
                            : writer.part(part.name(), part.description(), part.bodies()));
        }
        if (scene.isAssembly()) {
            writer.layout(scene, parts);
        }
        writer.file.writeTo(out);
    }

    /** FreeCAD shows the names of products, not of instances, so each instance is a product that holds its part. */
    private void layout(Scene scene, List<Product> parts) {
        List<Product> holders = new ArrayList<>();
        List<Scene.Placed> placedHolders = new ArrayList<>();
        for (Scene.Placed placed : scene.placed()) {
            String partName = scene.parts().get(placed.part()).name();
            Scene.Placed inHolder = new Scene.Placed(partName, placed.part(), AffineTransformMatrix3D.identity());
            placedHolders.add(new Scene.Placed(placed.name(), holders.size(), placed.placement()));
            holders.add(assembly(placed.name() + " - " + partName, "", List.of(inHolder), parts));
        }
        assembly(scene.name(), scene.description(), placedHolders, holders);
    }

    private Product components(Part part) {
        List<Product> bodies = new ArrayList<>();
        List<Scene.Placed> inPlace = new ArrayList<>();
        for (Body body : part.bodies()) {
            inPlace.add(new Scene.Placed(body.name(), bodies.size(), AffineTransformMatrix3D.identity()));
            bodies.add(part(body.name(), "", List.of(body)));
        }
        return assembly(part.name(), part.description(), inPlace, bodies);
    }

    private Product part(String title, String description, List<Body> bodies) {
        int context = geometricContext();
        int origin = frame(AffineTransformMatrix3D.identity());
        List<Integer> items = new ArrayList<>(List.of(origin));
        List<Integer> styled = new ArrayList<>();
        for (Body body : bodies) {
            int style = style(body.colour());
            for (int solid : geometry.solids(body.name(), body.solid())) {
                items.add(solid);
                styled.add(file.begin("STYLED_ITEM")
                        .string("color")
                        .refs(List.of(style))
                        .ref(solid)
                        .end());
            }
        }
        file.unnamed("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION")
                .refs(styled)
                .ref(context)
                .end();
        String name = Names.unique(title, productNames);
        int shape = file.begin("ADVANCED_BREP_SHAPE_REPRESENTATION")
                .string(name)
                .refs(items)
                .ref(context)
                .end();
        return new Product(product(name, description, shape), shape, origin);
    }

    private Product assembly(String title, String description, List<Scene.Placed> instances, List<Product> parts) {
        int context = geometricContext();
        List<Integer> frames = new ArrayList<>();
        for (Scene.Placed placed : instances) {
            frames.add(frame(placed.placement()));
        }
        frames.add(frame(AffineTransformMatrix3D.identity()));
        String name = Names.unique(title, productNames);
        int shape = file.begin("SHAPE_REPRESENTATION")
                .string(name)
                .refs(frames)
                .ref(context)
                .end();
        int whole = product(name, description, shape);
        for (int i = 0; i < instances.size(); i++) {
            Scene.Placed placed = instances.get(i);
            Product part = parts.get(placed.part());
            file.begin("NEXT_ASSEMBLY_USAGE_OCCURRENCE")
                    .string(Integer.toString(i + 1))
                    .string(placed.name());
            int usage =
                    file.string("").ref(whole).ref(part.definition).literal("$").end();
            int usageShape = file.unnamed("PRODUCT_DEFINITION_SHAPE")
                    .string("")
                    .ref(usage)
                    .end();
            int move = file.unnamed("ITEM_DEFINED_TRANSFORMATION")
                    .string("")
                    .ref(part.origin)
                    .ref(frames.get(i))
                    .end();
            complex("REPRESENTATION_RELATIONSHIP('',''")
                    .ref(part.representation)
                    .ref(shape);
            file.glued(") REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(").ref(move);
            int relation = file.glued(") SHAPE_REPRESENTATION_RELATIONSHIP()").end();
            file.begin("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")
                    .ref(relation)
                    .ref(usageShape)
                    .end();
        }
        return new Product(whole, shape, frames.get(instances.size()));
    }

    /** The chain from a product to its shape. Returns the product's definition. */
    private int product(String name, String description, int representation) {
        file.begin("PRODUCT").string(name).string(name).string(description);
        int product = file.refs(List.of(productContext)).end();
        file.begin("PRODUCT_RELATED_PRODUCT_CATEGORY")
                .literal("'part',$")
                .refs(List.of(product))
                .end();
        int formation = file.unnamed("PRODUCT_DEFINITION_FORMATION")
                .string("")
                .ref(product)
                .end();
        int definition = file.begin("PRODUCT_DEFINITION")
                .literal("'design',''")
                .ref(formation)
                .ref(definitionContext)
                .end();
        int shape = file.unnamed("PRODUCT_DEFINITION_SHAPE")
                .string("")
                .ref(definition)
                .end();
        file.begin("SHAPE_DEFINITION_REPRESENTATION")
                .ref(shape)
                .ref(representation)
                .end();
        return definition;
    }

    /** Each representation needs a context of its own, as that stands for its coordinate system. */
    private int geometricContext() {
        file.begin("UNCERTAINTY_MEASURE_WITH_UNIT")
                .literal("LENGTH_MEASURE(1.E-06)")
                .ref(millimetre);
        int uncertainty = file.string("distance_accuracy_value")
                .string("confusion accuracy")
                .end();
        complex("GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(")
                .refs(List.of(uncertainty));
        file.glued(") GLOBAL_UNIT_ASSIGNED_CONTEXT(").refs(List.of(millimetre, radian, steradian));
        return file.glued(") REPRESENTATION_CONTEXT('','3D')").end();
    }

    private int frame(AffineTransformMatrix3D placement) {
        return geometry.placement(
                placement.apply(Vector3D.ZERO),
                placement.applyVector(Vector3D.Unit.PLUS_Z),
                placement.applyVector(Vector3D.Unit.PLUS_X));
    }

    private int style(Colour colour) {
        file.unnamed("COLOUR_RGB").real(colour.red() / 255.0, 6).real(colour.green() / 255.0, 6);
        int id = file.real(colour.blue() / 255.0, 6).end();
        id = file.unnamed("FILL_AREA_STYLE_COLOUR").ref(id).end();
        id = file.unnamed("FILL_AREA_STYLE").refs(List.of(id)).end();
        id = file.begin("SURFACE_STYLE_FILL_AREA").ref(id).end();
        id = file.unnamed("SURFACE_SIDE_STYLE").refs(List.of(id)).end();
        id = file.begin("SURFACE_STYLE_USAGE").literal(".BOTH.").ref(id).end();
        return file.begin("PRESENTATION_STYLE_ASSIGNMENT").refs(List.of(id)).end();
    }

    /** Begins an entity that is of several types at once. */
    private StepFile complex(String syntax) {
        return file.begin("").glued(syntax);
    }
}
