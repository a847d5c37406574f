package gearfit.solid;

import java.util.List;

/**
 * Placed parts. Instances whose parts have the same name, description and geometry are one repeated part.
 *
 * @param context surroundings in the assembly's coordinates, which only the mesh formats can hold
 */
public record Assembly(String name, List<Instance> instances, List<Context> context) {
    /** Triangles that are no exact solid, such as the machine around the parts. */
    public record Context(String name, Colour colour, Mesh mesh) {}

    public Assembly {
        instances = List.copyOf(instances);
        context = List.copyOf(context);
    }

    public Assembly(String name, List<Instance> instances) {
        this(name, instances, List.of());
    }
}
