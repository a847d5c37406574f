package gearfit.viewer.scene;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A camera that circles a target, and the projection that goes with it.
 *
 * @param yaw in degrees about the upright axis; 0 looks at the front
 * @param pitch in degrees above the horizon
 * @param scale millimetres per pixel at the target
 * @param width of the picture, in pixels
 */
public record Orbit(
        Vector3D target,
        double yaw,
        double pitch,
        double scale,
        boolean perspective,
        boolean zUp,
        double width,
        double height) {
    static final double FIELD_OF_VIEW = 25;
    static final Orbit START = new Orbit(Vector3D.ZERO, 0, 0, 1, false, false, 800, 600).from(StandardView.ISOMETRIC);

    private static final double FINEST_SCALE = 1e-3;
    private static final double COARSEST_SCALE = 1e4;

    /** The unit vector from the target to the eye. */
    public Vector3D toEye() {
        double level = Math.cos(Math.toRadians(pitch));
        return upright(
                level * Math.sin(Math.toRadians(yaw)),
                Math.sin(Math.toRadians(pitch)),
                level * Math.cos(Math.toRadians(yaw)));
    }

    Vector3D right() {
        return upright(Math.cos(Math.toRadians(yaw)), 0, -Math.sin(Math.toRadians(yaw)));
    }

    Vector3D up() {
        return toEye().cross(right());
    }

    double distance() {
        return scale * focalLength();
    }

    Vector3D eye() {
        return target.add(distance(), toEye());
    }

    /** In pixels from the top left; not a number for a point behind the eye. */
    public Point2D project(Vector3D point) {
        Vector3D offset = point.subtract(target);
        double depth = perspective ? distance() - offset.dot(toEye()) : distance();
        double pixels = depth > 0 ? focalLength() / depth : Double.NaN;
        return new Point2D(width / 2 + pixels * offset.dot(right()), height / 2 - pixels * offset.dot(up()));
    }

    /** The point under a pixel, as far away as the target. */
    Vector3D under(double x, double y) {
        return target.add((x - width / 2) * scale, right()).add((height / 2 - y) * scale, up());
    }

    Orbit from(StandardView view) {
        return new Orbit(target, view.yaw(), view.pitch(), scale, perspective, zUp, width, height);
    }

    Orbit turned(double byYaw, double byPitch) {
        double newPitch = Math.max(-90, Math.min(90, pitch + byPitch));
        return new Orbit(target, yaw + byYaw, newPitch, scale, perspective, zUp, width, height);
    }

    Orbit panned(double x, double y) {
        return at(under(width / 2 - x, height / 2 - y), scale);
    }

    /** Magnifies so that what lies under the pixel stays there. */
    Orbit zoomed(double factor, double x, double y) {
        double newScale = Math.max(FINEST_SCALE, Math.min(COARSEST_SCALE, scale / factor));
        return at(under(x, y).lerp(target, newScale / scale), newScale);
    }

    /** Lets the box fill the picture but for a margin of pixels. */
    Orbit fitted(Bounds3D box, double margin) {
        double halfWidth = Math.max(width / 2 - margin, width / 4);
        double halfHeight = Math.max(height / 2 - margin, height / 4);
        double needed = FINEST_SCALE;
        for (Vector3D corner : corners(box)) {
            Vector3D offset = corner.subtract(box.getCentroid());
            double flat = Math.max(Math.abs(offset.dot(right())) / halfWidth, Math.abs(offset.dot(up())) / halfHeight);
            needed = Math.max(needed, flat + (perspective ? offset.dot(toEye()) / focalLength() : 0));
        }
        return at(box.getCentroid(), needed);
    }

    boolean shows(Bounds3D box) {
        Rectangle2D picture = new Rectangle2D(0, 0, width, height);
        return corners(box).stream().map(this::project).allMatch(picture::contains);
    }

    Orbit with(boolean inPerspective, boolean withZUp, double newWidth, double newHeight) {
        return new Orbit(
                target, yaw, pitch, scale, inPerspective, withZUp, Math.max(1, newWidth), Math.max(1, newHeight));
    }

    static List<Vector3D> corners(Bounds3D box) {
        Vector3D size = box.getDiagonal();
        return IntStream.range(0, 8)
                .mapToObj(bits -> box.getMin()
                        .add(Vector3D.of(
                                (bits & 1) * size.getX(), ((bits >> 1) & 1) * size.getY(), (bits >> 2) * size.getZ())))
                .toList();
    }

    private Orbit at(Vector3D newTarget, double newScale) {
        return new Orbit(newTarget, yaw, pitch, newScale, perspective, zUp, width, height);
    }

    private double focalLength() {
        return height / 2 / Math.tan(Math.toRadians(FIELD_OF_VIEW / 2));
    }

    private Vector3D upright(double x, double above, double forward) {
        return zUp ? Vector3D.of(x, -forward, above) : Vector3D.of(x, above, forward);
    }
}
