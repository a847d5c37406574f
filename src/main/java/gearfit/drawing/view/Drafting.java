package gearfit.drawing.view;

import gearfit.sheet.Layer;
import gearfit.sheet.Mark;
import gearfit.sheet.Pen;
import gearfit.sheet.Point;
import gearfit.sheet.TextStyle;
import java.util.List;

/** Pens, lettering and arrowheads: line group 0.35 of ISO 128, with 2.5 mm figures. */
public final class Drafting {
    public static final Pen OUTLINE = Pen.of(Pen.BLACK, 0.35).on(Layer.OUTLINE);
    public static final Pen THIN = Pen.of(Pen.BLACK, 0.18).on(Layer.DIMENSIONS);
    public static final Pen CENTRE = THIN.with(Pen.Dash.DASH_DOT).on(Layer.CENTRE);
    public static final Pen HIDDEN = THIN.with(Pen.Dash.DASHED).on(Layer.HIDDEN);
    public static final Pen FRAME = Pen.of(Pen.BLACK, 0.7);
    public static final Pen BORDER = Pen.of(Pen.BLACK, 0.35);
    public static final Pen RULE = Pen.of(Pen.BLACK, 0.18);

    public static final TextStyle FIGURES = TextStyle.capitals(2.5);
    public static final TextStyle SMALL = TextStyle.capitals(1.8);

    static final double ARROW = 2.5;

    /** From a dimension line up to the baseline of its figures. */
    static final double LIFT = 1.2;

    private static final double ARROW_HALF_ANGLE = 9;

    private Drafting() {}

    /** An arrowhead that points in the given direction. */
    static Mark arrow(Point tip, double degrees) {
        Point left = tip.toward(degrees + 180 - ARROW_HALF_ANGLE, ARROW);
        Point right = tip.toward(degrees + 180 + ARROW_HALF_ANGLE, ARROW);
        return new Mark.Fill(List.of(tip, left, right), Pen.BLACK, Layer.DIMENSIONS);
    }

    /** Ends a dimension line where there is no room for an arrowhead: a ring whose stroke fills it. */
    static Mark dot(Point centre) {
        return Mark.Arc.circle(centre, 0.2, Pen.of(Pen.BLACK, 0.4).on(Layer.DIMENSIONS));
    }

    static Mark thin(Point from, Point to) {
        return new Mark.Line(from, to, THIN);
    }
}
