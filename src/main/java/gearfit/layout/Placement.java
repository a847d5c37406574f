package gearfit.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Where a drive stands, in the machine's coordinates and in millimetres.
 *
 * @param origin the centre of the mounting face
 * @param axis where the drive's +Z points, out along the shaft; of any length
 * @param up where its +Y points; only the part across the axis counts
 */
public record Placement(Vector3D origin, Vector3D axis, Vector3D up) {
    public static final Placement ORIGIN = of(Vector3D.ZERO, Vector3D.Unit.PLUS_Z);

    static final double FARTHEST_MM = 1e9;

    /** Closer to the axis than this sine, the last digits of {@code up} would decide how the drive is turned. */
    private static final double LEAST_SINE = 0.01;

    /** A BadInputException if the directions give no orientation. */
    public Placement {
        if (!(origin.norm() <= FARTHEST_MM)) {
            throw new BadInputException(Messages.text("layout.originMoreKmAway"));
        }
        Vector3D along = unit(axis, "axis", "[0, 0, 1]");
        if (along.cross(unit(up, "up", "[0, 1, 0]")).norm() < LEAST_SINE) {
            throw new BadInputException(Messages.text("layout.upLiesAlongAxis"));
        }
    }

    /** With +Y as up, or +Z where the axis lies along Y. */
    public static Placement of(Vector3D origin, Vector3D axis) {
        boolean alongY =
                unit(axis, "axis", "[0, 0, 1]").cross(Vector3D.Unit.PLUS_Y).norm() < LEAST_SINE;
        return new Placement(origin, axis, alongY ? Vector3D.Unit.PLUS_Z : Vector3D.Unit.PLUS_Y);
    }

    /** From the drive's frame to the machine's. */
    public AffineTransformMatrix3D transform() {
        Vector3D z = axis.normalize();
        Vector3D x = up.normalize().cross(z).normalize();
        return AffineTransformMatrix3D.fromColumnVectors(x, z.cross(x), z, origin);
    }

    private static Vector3D unit(Vector3D direction, String name, String example) {
        Vector3D unit = direction.normalizeOrNull();
        if (unit == null) {
            throw new BadInputException(Messages.text("layout.zeroPointsNowhereGive", name, example));
        }
        return unit;
    }
}
