package gearfit.solid;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A flat part of a solid's skin: a region in the coordinates of its plane. */
record Sheet(Surface.Plane plane, Profile region) {
    /** Whether both lie in one plane, facing the same way or each other. */
    boolean sharesPlane(Sheet other) {
        return Tolerance.parallel(plane.normal(), other.plane.normal())
                && Tolerance.same(Vectors.dot(other.plane.origin().subtract(plane.origin()), plane.normal()), 0);
    }

    boolean opposes(Sheet other) {
        return Vectors.dot(plane.normal(), other.plane.normal()) < 0;
    }

    /** The region in the coordinates of another sheet in the same plane. */
    Profile regionIn(Sheet other) {
        Vector2D shift = other.plane.toPlane(plane.origin());
        Vector3D yAxis = Vectors.cross(other.plane.normal(), other.plane.xAxis());
        double cos = Vectors.dot(plane.xAxis(), other.plane.xAxis());
        return region.moved(
                new Motion(opposes(other), cos, Vectors.dot(plane.xAxis(), yAxis), shift.getX(), shift.getY()));
    }

    Sheet with(Profile newRegion) {
        return new Sheet(plane, newRegion);
    }

    /** The same region, facing the other way. */
    Sheet flipped() {
        return new Sheet(
                new Surface.Plane(plane.origin(), plane.normal().negate(), plane.xAxis()), region.moved(Motion.FLIP_Y));
    }

    Sheet placed(Placing placing) {
        return new Sheet(placing.plane(plane), placing.mirrors ? region.moved(Motion.FLIP_Y) : region);
    }
}
