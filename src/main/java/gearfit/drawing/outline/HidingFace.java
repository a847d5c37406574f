package gearfit.drawing.outline;

import gearfit.sheet.Box;
import gearfit.sheet.Point;
import gearfit.solid.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The part of a face that is turned toward the viewer, and so hides what lies behind it.
 *
 * @param upright whether it is a cylinder whose axis runs up the page
 * @param nearness of the surface at a point of the image
 */
record HidingFace(List<EdgePiece> border, Box box, boolean upright, DoubleBinaryOperator nearness) {

    /** Nothing for a face that is turned away or seen edge-on. */
    static Optional<HidingFace> of(Surface surface, List<EdgePiece> border, AxisView view) {
        if (surface instanceof Surface.Plane plane) {
            Vector3D normal = view.seen(plane.normal());
            double level = normal.dot(view.seen(plane.origin()));
            return normal.getZ() < EdgePiece.SAME
                    ? Optional.empty()
                    : within(border, false, (x, y) -> (level - normal.getX() * x - normal.getY() * y) / normal.getZ());
        }
        Surface.Cylinder cylinder = (Surface.Cylinder) surface;
        Vector3D origin = view.seen(cylinder.origin());
        boolean upright = Math.abs(view.seen(cylinder.axis()).getY()) > 0.5;
        double side = cylinder.hole() ? -1 : 1;
        List<EdgePiece> arcs = border.stream()
                .filter(each -> each.form() == EdgePiece.Form.ARC_EDGE_ON && each.isNearHalf() != cylinder.hole())
                .toList();
        return within(arcs, upright, (x, y) -> {
            double fromAxis = upright ? x - origin.getX() : y - origin.getY();
            return origin.getZ() + side * EdgePiece.halfChord(cylinder.radius(), fromAxis);
        });
    }

    private static Optional<HidingFace> within(List<EdgePiece> border, boolean upright, DoubleBinaryOperator nearness) {
        List<Point> ends = new ArrayList<>();
        for (EdgePiece piece : border) {
            ends.add(piece.from());
            ends.add(piece.to());
        }
        return ends.isEmpty()
                ? Optional.empty()
                : Optional.of(new HidingFace(border, Box.around(ends), upright, nearness));
    }

    /** Whether it lies over this point of the image, nearer to the viewer than the given nearness. */
    boolean hides(double x, double y, double behind) {
        if (x < box.left() || x > box.right() || y < box.bottom() || y > box.top()) {
            return false;
        }
        if (nearness.applyAsDouble(x, y) <= behind) {
            return false;
        }
        boolean inside = false;
        for (EdgePiece piece : border) {
            inside ^= upright ? piece.isAbove(x, y) : piece.isRightOf(x, y);
        }
        return inside;
    }
}
