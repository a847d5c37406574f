package gearfit.drawing.outline;

import gearfit.sheet.Box;
import gearfit.sheet.Point;
import gearfit.solid.Vectors;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A parallel view along an axis of the drive: the directions to the viewer's right, upward, and toward the viewer. It
 * is not the renderer's {@code Viewpoint}, which may be oblique, because {@link Outline} relies on never seeing an arc
 * as an ellipse.
 */
public record AxisView(Vector3D right, Vector3D up, Vector3D toward) {

    /** Seen from the given side, with +Y upward. */
    public static AxisView from(Vector3D side) {
        return new AxisView(Vector3D.Unit.PLUS_Y.cross(side), Vector3D.Unit.PLUS_Y, side);
    }

    /** The view from above that belongs to this one. */
    public AxisView fromAbove() {
        return new AxisView(right, toward.negate(), up);
    }

    /** In the viewer's coordinates: x to the right, y upward, and z the nearness. */
    Vector3D seen(Vector3D point) {
        return Vector3D.of(Vectors.dot(point, right), Vectors.dot(point, up), Vectors.dot(point, toward));
    }

    public Point flat(Vector3D point) {
        return new Point(Vectors.dot(point, right), Vectors.dot(point, up));
    }

    Box flat(Bounds3D box, double scale) {
        return Box.around(
                List.of(flat(box.getMin().multiply(scale)), flat(box.getMax().multiply(scale))));
    }
}
