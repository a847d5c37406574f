package gearfit.solid;

import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/** A named, coloured solid. A {@code loose} one, such as a key in its keyway, is never fused with its neighbours. */
public record Body(String name, Colour colour, Solid solid, boolean loose) {
    public Body(String name, Colour colour, Solid solid) {
        this(name, colour, solid, false);
    }

    /** This body as a loose insert. */
    public Body asLoose() {
        return new Body(name, colour, solid, true);
    }

    public Body transformed(AffineTransformMatrix3D transform) {
        return new Body(name, colour, solid.transformed(transform), loose);
    }
}
