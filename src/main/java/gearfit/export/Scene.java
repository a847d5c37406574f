package gearfit.export;

import gearfit.solid.Assembly;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Instance;
import gearfit.solid.Part;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/** A part or an assembly as the writers see it: each distinct part once, and where it stands. */
record Scene(
        String name,
        String description,
        boolean isAssembly,
        List<Part> parts,
        List<Placed> placed,
        List<Assembly.Context> context) {
    /** An instance of the part with this index. */
    record Placed(String name, int part, AffineTransformMatrix3D placement) {}

    static Scene of(Part part) {
        Placed only = new Placed(part.name(), 0, AffineTransformMatrix3D.identity());
        return new Scene(part.name(), part.description(), false, List.of(part), List.of(only), List.of());
    }

    static Scene of(Assembly assembly) {
        List<Part> parts = new ArrayList<>();
        List<Placed> placed = new ArrayList<>();
        Set<String> descriptions = new LinkedHashSet<>();
        for (Instance instance : assembly.instances()) {
            int index = 0;
            while (index < parts.size() && !same(parts.get(index), instance.part())) {
                index++;
            }
            if (index == parts.size()) {
                parts.add(instance.part());
                descriptions.add(instance.part().description());
            }
            placed.add(new Placed(instance.name(), index, instance.placement()));
        }
        List<Assembly.Context> context = new ArrayList<>(assembly.context());
        context.removeIf(each -> !hasArea(each));
        return new Scene(assembly.name(), String.join("\n", descriptions), true, parts, placed, context);
    }

    private static boolean hasArea(Assembly.Context context) {
        for (int triangle = 0; triangle < context.mesh().triangleCount(); triangle++) {
            if (context.mesh().area(triangle) > 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean same(Part a, Part b) {
        boolean same = a.name().equals(b.name())
                && a.description().equals(b.description())
                && a.bodies().size() == b.bodies().size();
        for (int i = 0; same && i < a.bodies().size(); i++) {
            Body one = a.bodies().get(i);
            Body other = b.bodies().get(i);
            same = one.name().equals(other.name())
                    && one.colour().equals(other.colour())
                    && one.solid().edges().equals(other.solid().edges());
        }
        return same;
    }

    /** The distinct colours, in the order of their first use. */
    List<Colour> colours() {
        Set<Colour> colours = new LinkedHashSet<>();
        for (Part part : parts) {
            for (Body body : part.bodies()) {
                colours.add(body.colour());
            }
        }
        for (Assembly.Context each : context) {
            colours.add(each.colour());
        }
        return List.copyOf(colours);
    }
}
