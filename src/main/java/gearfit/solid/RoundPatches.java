package gearfit.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The parts of a solid's surface that lie on one cylinder. */
record RoundPatches(Surface.Cylinder cylinder, List<Patch> patches) {
    /** From an angle counter-clockwise through a positive sweep, and between two heights. */
    record Patch(double angle, double sweep, double low, double high) {
        boolean isRing() {
            return sweep > Tolerance.TURN - Tolerance.DIRECTION;
        }

        boolean covers(double atAngle, double atHeight) {
            return low < atHeight && atHeight < high && (isRing() || Tolerance.wrapped(atAngle - angle) < sweep);
        }
    }

    /** Whether a point of the cylinder lies in a patch, clear of its border. */
    boolean hasWithin(Vector3D point) {
        double angle = cylinder.angleOf(point);
        double height = cylinder.heightOf(point);
        double margin = Tolerance.LENGTH / cylinder.radius();
        for (Patch patch : patches) {
            if (patch.covers(angle - margin, height - Tolerance.LENGTH)
                    && patch.covers(angle + margin, height + Tolerance.LENGTH)) {
                return true;
            }
        }
        return false;
    }

    boolean sharesCylinder(RoundPatches other) {
        return Tolerance.same(cylinder.radius(), other.cylinder.radius())
                && cylinder.hole() == other.cylinder.hole()
                && Tolerance.parallel(cylinder.axis(), other.cylinder.axis())
                && Tolerance.same(
                        cylinder.origin().add(cylinder.heightOf(other.cylinder.origin()), cylinder.axis()),
                        other.cylinder.origin());
    }

    /** These patches and others on the same cylinder, together. */
    RoundPatches plus(RoundPatches other) {
        double turn = Vectors.angle(cylinder.axis(), cylinder.xAxis(), other.cylinder.xAxis());
        double lift = cylinder.heightOf(other.cylinder.origin());
        boolean upright = Vectors.dot(cylinder.axis(), other.cylinder.axis()) > 0;
        List<Patch> all = new ArrayList<>(patches);
        for (Patch patch : other.patches) {
            add(
                    upright
                            ? new Patch(turn + patch.angle, patch.sweep, lift + patch.low, lift + patch.high)
                            : new Patch(
                                    turn - patch.angle - patch.sweep, patch.sweep, lift - patch.high, lift - patch.low),
                    all);
        }
        return new RoundPatches(cylinder, all);
    }

    /** Joins two full rings that adjoin, since most round faces are holes through several layers. */
    private static void add(Patch patch, List<Patch> patches) {
        Patch last = patches.get(patches.size() - 1);
        boolean adjacent = Tolerance.same(last.high, patch.low) || Tolerance.same(last.low, patch.high);
        if (adjacent && last.isRing() && patch.isRing()) {
            patches.set(
                    patches.size() - 1,
                    new Patch(0, Tolerance.TURN, Math.min(last.low, patch.low), Math.max(last.high, patch.high)));
        } else {
            patches.add(patch);
        }
    }

    RoundPatches placed(RigidMotion motion) {
        List<Patch> moved = new ArrayList<>(patches.size());
        for (Patch patch : patches) {
            moved.add(
                    motion.mirrors ? new Patch(-patch.angle - patch.sweep, patch.sweep, patch.low, patch.high) : patch);
        }
        return new RoundPatches(motion.cylinder(cylinder), moved);
    }
}
