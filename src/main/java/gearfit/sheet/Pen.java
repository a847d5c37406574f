package gearfit.sheet;

import gearfit.solid.Colour;
import java.util.List;

/** How a line is drawn; the width is in millimetres. */
public record Pen(Colour colour, double width, Dash dash, Layer layer) {
    public static final Colour BLACK = Colour.of(0);

    /** The line types of ISO 128. */
    public enum Dash {
        SOLID,
        DASHED,
        DASH_DOT;

        /** Lengths of stroke and gap in turn, in millimetres on paper. */
        List<Double> pattern() {
            return switch (this) {
                case SOLID -> List.of();
                case DASHED -> List.of(2.0, 0.8);
                case DASH_DOT -> List.of(5.0, 0.8, 0.4, 0.8);
            };
        }
    }

    /** A solid line on the frame layer. */
    public static Pen of(Colour colour, double width) {
        return new Pen(colour, width, Dash.SOLID, Layer.FRAME);
    }

    public Pen with(Dash other) {
        return new Pen(colour, width, other, layer);
    }

    public Pen on(Layer other) {
        return new Pen(colour, width, dash, other);
    }
}
