package gearfit.layout.seat;

import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.layout.SeatFit;
import gearfit.layout.SeatFit.State;
import gearfit.shape.HolePattern;
import gearfit.shape.Screw;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Compares the machine's holes around a bore with a drive's. */
final class MountingHoles {
    /** The holes are measured this deep, which is past a chamfer. */
    static final double DEPTH_MM = 8;

    /** Shares of a screw's nominal size: a tapped hole may be drawn at its core, and a through hole may be wide. */
    private static final double CORE = 0.75;

    private static final double WIDE = 1.35;
    private static final double SAME_MM = 0.3;
    private static final int FEWEST_CORNERS = 6;

    /** A pattern further out than this many times the flange belongs to something else. */
    private static final double BEYOND_FLANGE = 1.25;

    private final Drive drive;
    private final Plate plate;
    private final HolePattern pattern;
    private final boolean driveIsTapped;
    private final double screw;

    MountingHoles(Drive drive, Plate plate) {
        this.drive = drive;
        this.plate = plate;
        this.pattern = HolePattern.mounting(drive);
        double hole = pattern.hole().value();
        this.driveIsTapped = pattern.hole().form() == Dimension.Form.THREAD;
        this.screw = driveIsTapped
                ? hole
                : Screw.forClearanceHole(hole).map(Screw::diameter).orElse(Math.floor(hole / 1.1));
    }

    /** As "4 holes for M6 on Ø85". */
    Phrase needed() {
        return Phrase.of(
                "{} holes for M{} on Ø{}",
                "{} Bohrungen für M{} auf Ø{}",
                pattern.count().value(),
                screw,
                pattern.circle().value());
    }

    SeatFit judge() {
        List<Vector2D> centres = pattern.centres();
        long usable = centres.stream().filter(this::takesScrew).count();
        if (usable == centres.size()) {
            return new SeatFit(
                    State.MATCHES, Phrase.of("The machine has the {}.", "Die Maschine hat die {}.", needed()));
        }
        double flange = drive.value("a1")
                / (drive.dimension("a1").orElseThrow().form() == Dimension.Form.SQUARE ? Math.sqrt(2) : 2);
        List<Circle> holes = plate.holes(BEYOND_FLANGE * flange, DEPTH_MM);
        Optional<List<Circle>> found = nearestPattern(holes);
        if (found.isPresent()) {
            return compare(found.get());
        }
        boolean inTheWay = holes.stream()
                .anyMatch(hole -> centres.stream()
                        .anyMatch(centre -> centre.distance(hole.centre()) < hole.radius() + screw / 2));
        if (usable == 0 && !inTheWay) {
            return new SeatFit(
                    State.NOT_DRILLED,
                    Phrase.of("The machine still needs {}.", "Der Maschine fehlen noch {}.", needed()));
        }
        boolean mayBeTheTrueOnes = pattern.isAssumed() && holes.stream().anyMatch(this::isOnTheCircle);
        return new SeatFit(
                mayBeTheTrueOnes ? State.UNVERIFIED : State.DIFFERS,
                Phrase.of(
                        "Only {} of the drive's {} meet a hole that takes the screw.",
                        "Nur {} der {} des Antriebs treffen eine passende Bohrung.",
                        usable,
                        needed()));
    }

    private boolean takesScrew(Vector2D centre) {
        if (plate.covers(centre)) {
            return false;
        }
        Opening opening = plate.openingAround(centre, 8 * screw, DEPTH_MM, FEWEST_CORNERS);
        if (opening.round().isPresent()) {
            Circle hole = opening.round().get();
            return isForScrew(hole) && hole.centre().distance(centre) <= play(hole);
        }
        // A slot, or a thread as it is.
        return opening.isEnclosed()
                && 2 * opening.nearest() >= 0.95 * narrowest()
                && 2 * opening.nearest() <= WIDE * screw;
    }

    private double narrowest() {
        return (driveIsTapped ? 0.99 : CORE) * screw;
    }

    private boolean isForScrew(Circle hole) {
        return hole.diameter() >= narrowest() && hole.diameter() <= WIDE * screw;
    }

    /** How far a hole may be off before the screw no longer passes both parts. */
    private double play(Circle hole) {
        return Math.max(Plate.FLAT_MM, (pattern.hole().value() - screw + Math.max(0, hole.diameter() - screw)) / 2);
    }

    private boolean isOnTheCircle(Circle hole) {
        return isForScrew(hole)
                && Math.abs(hole.centre().norm() - pattern.circle().value() / 2) <= play(hole);
    }

    /** Like holes that lie evenly about the axis; of several such sets, the one nearest the drive's circle. */
    private Optional<List<Circle>> nearestPattern(List<Circle> holes) {
        return holes.stream()
                .map(one -> holes.stream()
                        .filter(other ->
                                Math.abs(other.centre().norm() - one.centre().norm()) < SAME_MM
                                        && Math.abs(other.diameter() - one.diameter()) < SAME_MM)
                        .toList())
                .filter(set -> set.size() > 1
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
        Phrase has = Phrase.of(
                "The machine has {} holes Ø{} on Ø{}",
                "Die Maschine hat {} Bohrungen Ø{} auf Ø{}",
                holes.size(),
                SeatCheck.measured(first.diameter()),
                SeatCheck.measured(2 * first.centre().norm()));
        boolean sameCount = holes.size() == pattern.count().value();
        if (isOnTheCircle(first) && (pattern.count().isAssumed() || (sameCount && pattern.isAssumed()))) {
            return new SeatFit(
                    State.UNVERIFIED,
                    Phrase.of(
                            "{}, which do not meet the drive's. Its {} are assumed: confirm their number and position, and put them into your own tables.",
                            "{}, die nicht zu denen des Antriebs passen. Dessen {} sind angenommen: Zahl und Lage bestätigen lassen und in die eigenen Tabellen eintragen.",
                            has,
                            needed()));
        }
        double turn = Math.IEEEremainder(
                Math.toDegrees(Math.atan2(first.centre().getY(), first.centre().getX()))
                        - pattern.firstAngle().value(),
                360 / pattern.count().value());
        return new SeatFit(
                State.DIFFERS,
                isOnTheCircle(first) && sameCount && Math.abs(turn) > 0.1
                        ? Phrase.of(
                                "{}, turned by {}° against the drive's. Turn the drive with 'up'.",
                                "{}, um {}° gegen die des Antriebs verdreht. Den Antrieb mit 'up' drehen.",
                                has,
                                SeatCheck.measured(Math.abs(turn)))
                        : Phrase.of("{}, and the drive needs {}.", "{}, der Antrieb braucht {}.", has, needed()));
    }
}
