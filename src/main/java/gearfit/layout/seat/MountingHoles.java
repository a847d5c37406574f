package gearfit.layout.seat;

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
        return Phrase.of(
                "{} holes for M{} on Ø{}",
                "{} Bohrungen für M{} auf Ø{}",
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
            return new SeatFit(
                    State.MATCHES, Phrase.of("The machine has the {}.", "Die Maschine hat die {}.", needed()));
        }
        if (met.contains(Meets.SHALLOW_HOLE)) {
            return new SeatFit(
                    State.DIFFERS,
                    Phrase.of(
                            "{} of the {} are closed too soon for the screw to pass or to hold.",
                            "{} der {} enden zu früh, als dass die Schraube durchginge oder hielte.",
                            Collections.frequency(met, Meets.SHALLOW_HOLE),
                            needed()));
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
                    Phrase.of(
                            "Only {} of the drive's {} meet a hole that takes the screw.",
                            "Nur {} der {} des Antriebs treffen eine passende Bohrung.",
                            usable,
                            needed()));
        }
        return met.contains(Meets.AIR)
                ? new SeatFit(
                        State.UNVERIFIED,
                        Phrase.of(
                                "The face has no material for {} of the {}.",
                                "Der Fläche fehlt das Material für {} der {}.",
                                Collections.frequency(met, Meets.AIR),
                                needed()))
                : new SeatFit(
                        State.NOT_DRILLED,
                        Phrase.of("The machine still needs {}.", "Der Maschine fehlen noch {}.", needed()));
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
