package gearfit.solid;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** What a face lies on. All directions are unit vectors. */
public sealed interface Surface {
    /** The direction out of the material at a point of the surface. */
    Vector3D normalAt(Vector3D point);

    /** A plane with coordinates of its own; the normal points out of the material. */
    record Plane(Vector3D origin, Vector3D normal, Vector3D xAxis) implements Surface {
        @Override
        public Vector3D normalAt(Vector3D point) {
            return normal;
        }

        /** The place in space of a point in the plane's coordinates. */
        Vector3D toSpace(Vector2D point) {
            return origin.add(point.getX(), xAxis).add(point.getY(), Vectors.cross(normal, xAxis));
        }

        /** The plane's coordinates of a point's projection. */
        Vector2D toPlane(Vector3D point) {
            Vector3D offset = point.subtract(origin);
            return Vector2D.of(Vectors.dot(offset, xAxis), Vectors.dot(offset, Vectors.cross(normal, xAxis)));
        }
    }

    /** A circular cylinder about the axis through the origin. The material of a {@code hole} lies outside it. */
    record Cylinder(Vector3D origin, Vector3D axis, Vector3D xAxis, double radius, boolean hole) implements Surface {
        @Override
        public Vector3D normalAt(Vector3D point) {
            Vector3D outward = Vectors.unit(point.subtract(origin).subtract(heightOf(point), axis));
            return hole ? outward.negate() : outward;
        }

        /** The point at an angle from the x axis, counter-clockwise in radians, and a height along the axis. */
        public Vector3D pointAt(double angle, double height) {
            return origin.add(height, axis).add(radius, Vectors.turned(axis, xAxis, angle));
        }

        /** From 0 up to a full turn. */
        double angleOf(Vector3D point) {
            return Vectors.angle(axis, xAxis, point.subtract(origin));
        }

        double heightOf(Vector3D point) {
            return Vectors.dot(point.subtract(origin), axis);
        }
    }
}
