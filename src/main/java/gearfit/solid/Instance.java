package gearfit.solid;

import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/** A part in an assembly. The placement rotates and moves it; it cannot mirror or scale. */
public record Instance(String name, Part part, AffineTransformMatrix3D placement) {
    public Instance {
        if (new RigidMotion(placement).mirrors) {
            throw new IllegalArgumentException("The placement of " + name + " mirrors it. Mirror the part instead.");
        }
    }
}
