package gearfit.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/** What a CAD system opens as one part: bodies that may touch and do not overlap. */
public record Part(String name, String description, List<Body> bodies) {
    public Part {
        bodies = List.copyOf(bodies);
        if (bodies.isEmpty()) {
            throw new IllegalArgumentException("The part " + name + " has no body.");
        }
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
                bodies.stream().map(body -> body.transformed(transform)).toList());
    }

    /** The bodies joined wherever flat faces of them touch, followed by the loose ones. */
    public List<Solid> fused() {
        List<Solid> fused = new ArrayList<>();
        List<Solid> loose = new ArrayList<>();
        for (Body body : bodies) {
            if (body.loose()) {
                loose.add(body.solid());
                continue;
            }
            Solid grown = body.solid();
            for (int i = fused.size() - 1; i >= 0; i--) {
                if (fused.get(i).touches(grown)) {
                    grown = fused.remove(i).join(grown);
                }
            }
            fused.add(grown);
        }
        fused.addAll(loose);
        return List.copyOf(fused);
    }
}
