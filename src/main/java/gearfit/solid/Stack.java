package gearfit.solid;

import gearfit.base.Messages;
import gearfit.solid.plane.ArcSegment;
import gearfit.solid.plane.LineSegment;
import gearfit.solid.plane.Segment;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * Builds a solid from layers along Z, upward or downward: {@code Stack.from(0).to(5, flange).to(30, shaft).build()}.
 * A side that stays the same from layer to layer is one face.
 */
public final class Stack {
    private final List<FlatPatch> flats = new ArrayList<>();
    private final List<RoundPatches> rounds = new ArrayList<>();
    private List<Flank> lastFlanks = List.of();
    private double level;
    private double direction;

    /** A flat side of the last layer, its index among the flat patches, and the level at which it began. */
    private record Flank(LineSegment line, int flat, double began) {}

    private Stack(double level) {
        this.level = level;
    }

    public static Stack from(double z) {
        return new Stack(finite(z));
    }

    /**
     * Adds a layer from the present level to z, and returns this stack. A layer of no thickness is ignored.
     *
     * @throws IllegalArgumentException if the stack would turn back, or the profile is empty or touches itself
     */
    public Stack to(double z, Profile profile) {
        if (Tolerance.same(finite(z), level)) {
            return this;
        }
        if ((z - level) * direction < 0) {
            throw new IllegalArgumentException("The stack turns back from z = " + level + " to " + z + ".");
        }
        if (profile.isEmpty()) {
            throw new IllegalArgumentException(
                    Messages.text("solid.layerZEmpty", Double.toString(level), Double.toString(z)));
        }
        List<Vector2D> touches = profile.touchPoints();
        if (!touches.isEmpty()) {
            throw Topology.invalid(Messages.text("solid.layerTouchesItselfAlong"), at(touches.get(0), z));
        }
        direction = z - level;
        extrude(profile, z);
        level = z;
        return this;
    }

    /** Where the last layer ends. */
    public double level() {
        return level;
    }

    /** Throws an IllegalArgumentException without layers, or if layers meet only in an edge or a point somewhere. */
    public Solid build() {
        if (flats.isEmpty()) {
            throw new IllegalArgumentException("The stack at z = " + level + " has no layer.");
        }
        return Solid.within(LooseSurface.fused(flats, rounds));
    }

    private void extrude(Profile profile, double z) {
        double low = Math.min(level, z);
        double high = Math.max(level, z);
        List<Flank> flanks = new ArrayList<>();
        flats.add(section(profile, low).flipped());
        flats.add(section(profile, high));
        for (Segment segment : profile.boundary()) {
            if (segment instanceof ArcSegment arc) {
                Surface.Cylinder cylinder =
                        new Surface.Cylinder(at(arc.centre, 0), Vectors.Z, Vectors.X, arc.radius, arc.sweep < 0);
                double from = Math.min(arc.angle, arc.angle + arc.sweep);
                double sweep = arc.isCircle() ? Tolerance.TURN : Math.abs(arc.sweep);
                rounds.add(new RoundPatches(cylinder, List.of(new RoundPatches.Patch(from, sweep, low, high))));
            } else if (segment instanceof LineSegment line) {
                flanks.add(addFlank(line, z));
            }
        }
        lastFlanks = flanks;
    }

    /** If the last layer has the same side, that side is made longer, which saves a union. */
    private Flank addFlank(LineSegment line, double z) {
        for (Flank flank : lastFlanks) {
            if (Tolerance.same(flank.line.start, line.start) && Tolerance.same(flank.line.end, line.end)) {
                flats.set(flank.flat, side(flank.line, flank.began, z));
                return flank;
            }
        }
        flats.add(side(line, level, z));
        return new Flank(line, flats.size() - 1, level);
    }

    private static FlatPatch side(LineSegment line, double z0, double z1) {
        Surface.Plane plane = new Surface.Plane(
                at(line.start, 0), Vector3D.of(line.unitY, -line.unitX, 0), Vector3D.of(line.unitX, line.unitY, 0));
        return new FlatPatch(plane, Profile.rectangle(0, Math.min(z0, z1), line.length, Math.max(z0, z1)));
    }

    private static FlatPatch section(Profile profile, double z) {
        return new FlatPatch(new Surface.Plane(Vector3D.of(0, 0, z), Vectors.Z, Vectors.X), profile);
    }

    private static Vector3D at(Vector2D point, double z) {
        return Vector3D.of(point.getX(), point.getY(), z);
    }

    private static double finite(double z) {
        if (!Double.isFinite(z)) {
            throw new IllegalArgumentException("A stack cannot reach z = " + z + ".");
        }
        return z;
    }
}
