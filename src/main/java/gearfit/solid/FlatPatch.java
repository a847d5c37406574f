package gearfit.solid;

import gearfit.solid.plane.PlaneMotion;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A flat part of a solid's surface: a region in the coordinates of its plane. */
record FlatPatch(Surface.Plane plane, Profile region) {
    /** Whether both lie in one plane, facing the same way or each other. */
    boolean sharesPlane(FlatPatch other) {
        return Tolerance.parallel(plane.normal(), other.plane.normal())
                && Tolerance.same(Vectors.dot(other.plane.origin().subtract(plane.origin()), plane.normal()), 0);
    }

    boolean opposes(FlatPatch other) {
        return Vectors.dot(plane.normal(), other.plane.normal()) < 0;
    }

    /** The region in the coordinates of another patch in the same plane. */
    Profile regionIn(FlatPatch other) {
        Vector2D shift = other.plane.toPlane(plane.origin());
        Vector3D yAxis = Vectors.cross(other.plane.normal(), other.plane.xAxis());
        double cos = Vectors.dot(plane.xAxis(), other.plane.xAxis());
        return region.moved(
                new PlaneMotion(opposes(other), cos, Vectors.dot(plane.xAxis(), yAxis), shift.getX(), shift.getY()));
    }

    FlatPatch with(Profile newRegion) {
        return new FlatPatch(plane, newRegion);
    }

    /** The same region, facing the other way. */
    FlatPatch flipped() {
        return new FlatPatch(
                new Surface.Plane(plane.origin(), plane.normal().negate(), plane.xAxis()),
                region.moved(PlaneMotion.FLIP_Y));
    }

    FlatPatch placed(RigidMotion motion) {
        return new FlatPatch(motion.plane(plane), motion.mirrors ? region.moved(PlaneMotion.FLIP_Y) : region);
    }
}
