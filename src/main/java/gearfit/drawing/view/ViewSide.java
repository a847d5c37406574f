package gearfit.drawing.view;

import gearfit.sheet.Box;
import gearfit.sheet.Point;

/** A side of a view. Places beside it are given along the side, and outward from the origin. */
enum ViewSide {
    BOTTOM(false, -1),
    TOP(false, 1),
    LEFT(true, -1),
    RIGHT(true, 1);

    private final boolean upright;
    private final int sign;

    ViewSide(boolean upright, int sign) {
        this.upright = upright;
        this.sign = sign;
    }

    /** The side to which a direction on the page points. */
    static ViewSide toward(Point direction) {
        if (Math.abs(direction.x()) > Math.abs(direction.y())) {
            return direction.x() > 0 ? RIGHT : LEFT;
        }
        return direction.y() > 0 ? TOP : BOTTOM;
    }

    /** The direction along the side, in degrees. Figures are read from below or from the right. */
    double angle() {
        return upright ? 90 : 0;
    }

    /** Whether figures, which stand on their dimension line, lie between that line and the view. */
    boolean hasFiguresInside() {
        return this == BOTTOM || this == RIGHT;
    }

    double along(Point point) {
        return upright ? point.y() : point.x();
    }

    double outward(Point point) {
        return sign * (upright ? point.x() : point.y());
    }

    double edge(Box box) {
        return Math.max(outward(new Point(box.left(), box.bottom())), outward(new Point(box.right(), box.top())));
    }

    Point at(double along, double outward) {
        return upright ? new Point(sign * outward, along) : new Point(along, sign * outward);
    }
}
