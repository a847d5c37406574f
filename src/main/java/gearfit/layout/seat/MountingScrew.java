package gearfit.layout.seat;

import gearfit.catalogue.Dimension;
import gearfit.shape.HolePattern;
import gearfit.shape.Screw;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * A screw that holds a drive, and what it needs of the machine. It goes through the drive's flange into a tapped or a
 * through hole, or else through the machine into the drive's thread.
 *
 * @param size its nominal diameter in mm
 * @param flangeHole the diameter of the drive's hole
 */
record MountingScrew(double size, double flangeHole, boolean driveIsTapped) {
    /** A hole is measured this deep, which is past a chamfer. */
    static final double MEASURED_DEPTH_MM = 8;

    /** Shares of the size: a tapped hole may be drawn at its core, a through hole may be wide, and a head is wider. */
    private static final double CORE = 0.75;

    private static final double CLEARANCE = 1.05;
    private static final double WIDE = 1.35;
    private static final double HEAD = 1.45;

    /** What the screw meets at its place. */
    enum Meets {
        ITS_HOLE,
        /** A hole of its size that ends too soon. */
        SHALLOW_HOLE,
        ANOTHER_HOLE,
        /** Material that can still be drilled. */
        SOLID,
        AIR
    }

    static MountingScrew of(HolePattern pattern) {
        double hole = pattern.hole().value();
        boolean tapped = pattern.hole().form() == Dimension.Form.THREAD;
        return new MountingScrew(
                tapped
                        ? hole
                        : Screw.forClearanceHole(hole).map(Screw::diameter).orElse(Math.floor(hole / 1.1)),
                hole,
                tapped);
    }

    /** The holes are all those that the plate has near the flange. */
    Meets at(Vector2D place, Plate plate, List<Circle> holes) {
        boolean covered = plate.covers(place);
        Optional<Circle> overlapping = holes.stream()
                .filter(hole -> hole.centre().distance(place) < hole.radius() + size / 2)
                .findFirst();
        if (covered
                && overlapping.isEmpty()
                && new Circle(place, size / 2).points(8).allMatch(plate::covers)) {
            return Meets.SOLID;
        }
        Opening opening = plate.openingAround(place, 8 * size, MEASURED_DEPTH_MM, Plate.FEWEST_HOLE_CORNERS);
        // One that is not round is a slot, or a thread as it is.
        boolean fits = opening.round()
                .map(hole -> suits(hole) && hole.centre().distance(place) <= play(hole))
                .orElse(!covered && opening.isEnclosed() && suits(new Circle(place, 1.02 * opening.nearest())));
        if (fits) {
            // A hole that is covered has its screw in it.
            return covered || passes(place, plate) ? Meets.ITS_HOLE : Meets.SHALLOW_HOLE;
        }
        return overlapping.isPresent() || (opening.isEnclosed() && opening.nearest() < 2 * size)
                ? Meets.ANOTHER_HOLE
                : Meets.AIR;
    }

    boolean suits(Circle hole) {
        return hole.diameter() >= (driveIsTapped ? 0.99 : CORE) * size && hole.diameter() <= WIDE * size;
    }

    /** How far a hole may be off before the screw no longer passes both parts. */
    double play(Circle hole) {
        return Math.max(Plate.FLAT_MM, (flangeHole - size + Math.max(0, hole.diameter() - size)) / 2);
    }

    /** A tapped hole may end after one diameter. Any other must open out, so that a head or a nut has room. */
    private boolean passes(Vector2D place, Plate plate) {
        double depth = Stream.concat(Stream.of(place), new Circle(place, 0.3 * size).points(4))
                .mapToDouble(point -> plate.freeLength(point, 0, Vector3D.Unit.PLUS_Z))
                .min()
                .orElseThrow();
        if (depth < size || Double.isInfinite(depth)) {
            return depth >= size;
        }
        double width = 2
                * Stream.of(Vector3D.Unit.PLUS_X, Vector3D.Unit.PLUS_Y, Vector3D.Unit.MINUS_X, Vector3D.Unit.MINUS_Y)
                        .mapToDouble(outward -> plate.freeLength(place, depth - size / 2, outward))
                        .average()
                        .orElseThrow();
        return width >= HEAD * size || (!driveIsTapped && width < CLEARANCE * size);
    }
}
