package gearfit.layout.seat;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.layout.SeatFit;
import gearfit.layout.SeatFit.State;
import gearfit.layout.seat.MountingScrew.Meets;
import gearfit.shape.HolePattern;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Compares the machine's holes around a bore with a drive's. */
final class MountingHoles {

    private static final double SAME_MM = 0.3;

    /** Holes further out than so many times both the flange and the bolt circle belong to something else. */
    private static final double BEYOND_FLANGE = 1.1;

    private static final double BEYOND_CIRCLE = 1.35;

    private final Drive drive;
    private final Plate plate;
    private final HolePattern pattern;
    private final MountingScrew screw;

    MountingHoles(Drive drive, Plate plate) {
        this.drive = drive;
        this.plate = plate;
        this.pattern = HolePattern.mounting(drive);
        this.screw = MountingScrew.of(pattern);
    }

    /** As "4 holes for M6 on Ø85". */
    Phrase needed() {
        return Messages.phrase(
                "layout.holesForMOn",
                pattern.count().value(),
                screw.size(),
                pattern.circle().value());
    }

    SeatFit judge() {
        double flange = drive.value("a1") / (isSquare() ? Math.sqrt(2) : 2);
        List<Circle> holes = plate.holes(
                Math.max(
                        BEYOND_FLANGE * flange, BEYOND_CIRCLE * pattern.circle().value() / 2),
                MountingScrew.MEASURED_DEPTH_MM);
        List<Meets> met = pattern.centres().stream()
                .map(place -> screw.at(place, plate, holes))
                .toList();
        int usable = Collections.frequency(met, Meets.ITS_HOLE);
        if (usable == met.size()) {
            return new SeatFit(State.MATCHES, Messages.phrase("layout.theMachineHasThe", needed()));
        }
        if (met.contains(Meets.SHALLOW_HOLE)) {
            return new SeatFit(
                    State.DIFFERS,
                    Messages.phrase(
                            "layout.closedTooSoonScrew", Collections.frequency(met, Meets.SHALLOW_HOLE), needed()));
        }
        Optional<List<Circle>> found = nearestPattern(holes);
        if (found.isPresent()) {
            return compare(found.get());
        }
        if (usable > 0
                || met.contains(Meets.ANOTHER_HOLE)
                || holes.stream().filter(this::isUnderFlange).count() > 1) {
            boolean mayBeTheTrueOnes = pattern.isAssumed() && holes.stream().anyMatch(this::isOnTheCircle);
            return new SeatFit(
                    mayBeTheTrueOnes ? State.UNVERIFIED : State.DIFFERS,
                    Messages.phrase("layout.onlyDriveMeetHole", usable, needed()));
        }
        return met.contains(Meets.AIR)
                ? new SeatFit(
                        State.UNVERIFIED,
                        Messages.phrase("layout.faceNoMaterial", Collections.frequency(met, Meets.AIR), needed()))
                : new SeatFit(State.NOT_DRILLED, Messages.phrase("layout.theMachineStillNeeds", needed()));
    }

    private boolean isSquare() {
        return drive.dimension("a1").orElseThrow().form() == Dimension.Form.SQUARE;
    }

    private boolean isUnderFlange(Circle hole) {
        Vector2D centre = hole.centre();
        return (isSquare() ? Math.max(Math.abs(centre.getX()), Math.abs(centre.getY())) : centre.norm())
                < drive.value("a1") / 2 + hole.radius();
    }

    private boolean isOnTheCircle(Circle hole) {
        return screw.suits(hole)
                && Math.abs(hole.centre().norm() - pattern.circle().value() / 2) <= screw.play(hole);
    }

    /** Like holes that lie evenly about the axis; of several such sets, the one nearest the drive's circle. */
    private Optional<List<Circle>> nearestPattern(List<Circle> holes) {
        return holes.stream()
                .map(one -> holes.stream()
                        .filter(other ->
                                Math.abs(other.centre().norm() - one.centre().norm()) < SAME_MM
                                        && Math.abs(other.diameter() - one.diameter()) < SAME_MM)
                        .toList())
                .filter(set -> set.size() > (isUnderFlange(set.get(0)) ? 1 : 2)
                        && Vector2D.centroid(set.stream().map(Circle::centre).toList())
                                        .norm()
                                < SAME_MM)
                .min(Comparator.comparingDouble((List<Circle> set) ->
                                Math.rint(Math.abs(2 * set.get(0).centre().norm()
                                        - pattern.circle().value())))
                        .thenComparing(set -> -set.size()));
    }

    private SeatFit compare(List<Circle> holes) {
        Circle first = holes.get(0);
        Phrase has = Messages.phrase(
                "layout.machineHoles",
                holes.size(),
                SeatCheck.measured(first.diameter()),
                SeatCheck.measured(2 * first.centre().norm()));
        boolean sameCount = holes.size() == pattern.count().value();
        if (isOnTheCircle(first) && (pattern.count().isAssumed() || (sameCount && pattern.isAssumed()))) {
            return new SeatFit(State.UNVERIFIED, Messages.phrase("layout.doNotMeetDrive", has, needed()));
        }
        double turn = Math.IEEEremainder(
                Math.toDegrees(Math.atan2(first.centre().getY(), first.centre().getX()))
                        - pattern.firstAngle().value(),
                360 / pattern.count().value());
        return new SeatFit(
                State.DIFFERS,
                isOnTheCircle(first) && sameCount && Math.abs(turn) > 0.1
                        ? Messages.phrase("layout.turnedAgainstDriveTurn", has, SeatCheck.measured(Math.abs(turn)))
                        : Messages.phrase("layout.andTheDriveNeeds", has, needed()));
    }
}
