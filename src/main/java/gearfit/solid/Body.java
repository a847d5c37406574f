package gearfit.solid;

import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/** A named, coloured solid. */
public record Body(String name, Colour colour, Solid solid) {
    public Body transformed(AffineTransformMatrix3D transform) {
        return new Body(name, colour, solid.transformed(transform));
    }
}
