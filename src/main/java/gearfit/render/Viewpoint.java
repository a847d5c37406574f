package gearfit.render;

import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The direction of a parallel projection.
 *
 * @param eye from the scene toward the viewer
 * @param up what points upward in the picture
 */
public record Viewpoint(Vector3D eye, Vector3D up) {
    /** An inline drive from the front and above, with its output to the left. */
    public static final Viewpoint INLINE = around(52, 22);

    /** A right-angle drive from the front and above, with a motor toward +X on the right. */
    public static final Viewpoint RIGHT_ANGLE = around(28, 22);

    public Viewpoint {
        if (!(eye.cross(up).norm() > 1e-9 * eye.norm() * up.norm())) {
            throw new IllegalArgumentException("The view along " + eye + " cannot have " + up + " upward.");
        }
    }

    /** With +Y upward: turned from +Z toward +X, then raised, both in degrees. */
    public static Viewpoint around(double azimuth, double elevation) {
        double turn = Math.toRadians(azimuth);
        double rise = Math.toRadians(elevation);
        double level = StrictMath.cos(rise);
        return new Viewpoint(
                Vector3D.of(StrictMath.sin(turn) * level, StrictMath.sin(rise), StrictMath.cos(turn) * level),
                Vector3D.Unit.PLUS_Y);
    }

    /** The same view of a scene whose x is reversed. */
    public Viewpoint mirrored() {
        return new Viewpoint(
                Vector3D.of(-eye.getX(), eye.getY(), eye.getZ()), Vector3D.of(-up.getX(), up.getY(), up.getZ()));
    }

    /** Turns the scene so that x runs to the right, y upward and z toward the viewer. */
    AffineTransformMatrix3D toView() {
        Vector3D toward = eye.normalize();
        Vector3D right = up.cross(toward).normalize();
        return AffineTransformMatrix3D.fromColumnVectors(right, toward.cross(right), toward)
                .inverse();
    }
}
