package gearfit.solid;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/**
 * What a CAD system opens as one part: bodies that may touch and do not overlap.
 *
 * @param fused makes the {@link #shells()}, and is called only when they are needed
 */
public record Part(String name, String description, List<Body> bodies, Supplier<List<Solid>> fused) {
    public Part {
        bodies = List.copyOf(bodies);
        if (bodies.isEmpty()) {
            throw new IllegalArgumentException("The part " + name + " has no body.");
        }
    }

    /** A part whose bodies stay separate shells. */
    public Part(String name, String description, List<Body> bodies) {
        this(name, description, bodies, solidsOf(List.copyOf(bodies)));
    }

    private static Supplier<List<Solid>> solidsOf(List<Body> bodies) {
        return () -> bodies.stream().map(Body::solid).toList();
    }

    public Bounds3D bounds() {
        Bounds3D.Builder box = Bounds3D.builder();
        for (Body body : bodies) {
            box.add(body.solid().bounds());
        }
        return box.build();
    }

    /** The exact volume of all bodies in mm³. */
    public double volume() {
        double volume = 0;
        for (Body body : bodies) {
            volume += body.solid().volume();
        }
        return volume;
    }

    public Part transformed(AffineTransformMatrix3D transform) {
        return new Part(
                name,
                description,
                bodies.stream().map(body -> body.transformed(transform)).toList(),
                () -> shells().stream()
                        .map(shell -> shell.transformed(transform))
                        .toList());
    }

    /** The same material with touching bodies fused, for formats that know no bodies. */
    public List<Solid> shells() {
        return fused.get();
    }
}
