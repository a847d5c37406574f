package gearfit.layout.seat;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.layout.SeatFit;
import gearfit.layout.SeatFit.State;
import gearfit.mesh.PlacedMesh;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Measures the machine at a drive's place, and says whether the drive bolts on. */
public final class SeatCheck {
    /** A bore may be drawn at its nominal size or anywhere in its tolerance; an h6 pilot is up to this much smaller. */
    private static final double UNDER_MM = 0.02;

    private static final double OVER_MM = 0.1;
    private static final double OFF_CENTRE_MM = 0.1;
    private static final double TOUCH_MM = 0.05;
    private static final int FEWEST_CORNERS = 12;

    /** The nose behind a pilot is at least this much smaller in radius. */
    private static final double NOSE_STEP_MM = 0.5;

    /** An opening of more than so many pilots is no bore for a drive. */
    private static final double WIDEST_BORE = 2.5;

    /** An opening around the output of less than this share of the pilot is a hub's or a bearing's. */
    private static final double NARROWEST_BORE = 0.7;

    private final Drive drive;
    private final double pilot;
    private final List<PlacedMesh> machine;
    private final Plate plate;
    private final Opening bore;
    private final MountingHoles holes;

    /** The meshes are seen in the drive's frame. */
    public SeatCheck(Drive drive, List<PlacedMesh> machine) {
        this.drive = drive;
        this.machine = machine;
        this.pilot = drive.value("b1");
        this.plate = new Plate(
                machine,
                Math.max(WIDEST_BORE * pilot / 2, drive.value("a1")),
                Math.max(drive.value("i3"), MountingScrew.MEASURED_DEPTH_MM));
        this.bore = plate.openingAround(Vector2D.ZERO, WIDEST_BORE * pilot / 2, drive.value("f1"), FEWEST_CORNERS);
        this.holes = new MountingHoles(drive, plate);
    }

    /** How far the facets of a bore that takes the pilot reach into it; 0 without such a bore. */
    public double facetDepth() {
        return bore.round()
                .filter(round -> mismatch(round, pilot).isEmpty() && !isNarrowed() && !isNarrowedBehindThePilot())
                .map(round -> Math.max(0, pilot / 2 - bore.nearest()))
                .orElse(0.0);
    }

    public SeatFit judge() {
        if (plate.covers(Vector2D.ZERO)) {
            return toMake(State.NOT_DRILLED, Messages.phrase("layout.faceNoBore"));
        }
        double circle = drive.value("e1");
        boolean flangeRests = DoubleStream.of(pilot + 2, (pilot + circle) / 2, circle)
                .anyMatch(diameter -> plate.coversAnyOf(new Circle(Vector2D.ZERO, diameter / 2)));
        Optional<Circle> round = bore.round()
                .filter(found -> flangeRests
                        || found.diameter() < circle
                        || (found.centre().norm() < pilot / 2
                                && plate.coversAnyOf(new Circle(found.centre(), found.radius() + 2))));
        Optional<Phrase> wrongBore =
                round.flatMap(found -> mismatch(found, pilot)).or(this::secondBoreMismatch);
        if (wrongBore.isPresent()) {
            return new SeatFit(State.DIFFERS, wrongBore.get());
        }
        if (isNarrowed()) {
            return new SeatFit(
                    State.UNVERIFIED,
                    Messages.phrase("layout.meshReachesMmInto", measured(pilot / 2 - nearestIntruder()), pilot));
        }
        if (!flangeRests) {
            return round.isPresent() || pointsIntoABore()
                    ? new SeatFit(State.UNVERIFIED, Messages.phrase("layout.outputPointsIntoBore"))
                    : toMake(State.NONE, Messages.phrase("layout.flangeLiesNoFace"));
        }
        SeatFit screws = holes.judge();
        return round.isPresent() ? inItsBore(round.get(), screws) : withoutABore(screws);
    }

    /** Whether the machine has an opening of a bore's size anywhere along the output, or just beyond it. */
    private boolean pointsIntoABore() {
        double reach = WIDEST_BORE * pilot / 2;
        double depth = drive.value("i2") + drive.value("f1");
        Opening ahead = new Plate(machine, reach, depth).wallsAround(Vector2D.ZERO, reach, 0, depth, FEWEST_CORNERS);
        return ahead.isEnclosed()
                && 2 * ahead.nearest() > NARROWEST_BORE * pilot
                && ahead.nearest() < drive.value("e1") / 2 + pilot / 4;
    }

    private SeatFit inItsBore(Circle round, SeatFit screws) {
        double length = drive.value("f1");
        boolean holds = plate.firstDepthOf(round) <= length - Math.min(1, length / 4);
        if (!holds && screws.state() != State.DIFFERS) {
            return new SeatFit(State.UNVERIFIED, Messages.phrase("layout.boreBeginsDeepHardly", length, screws.text()));
        }
        return new SeatFit(screws.state(), Messages.phrase("layout.boreTakesPilot", pilot, screws.text()));
    }

    private SeatFit withoutABore(SeatFit screws) {
        Phrase notRound = Messages.phrase("layout.openingNoRoundBore");
        return screws.state() == State.NOT_DRILLED
                ? toMake(State.NOT_DRILLED, notRound)
                : new SeatFit(
                        screws.state() == State.DIFFERS ? State.DIFFERS : State.UNVERIFIED,
                        Messages.untranslated("{} {}", notRound, screws.text()));
    }

    private SeatFit toMake(State state, Phrase found) {
        return new SeatFit(
                state,
                Messages.phrase(
                        "layout.driveNeedsBore",
                        found,
                        pilot,
                        drive.series().property("pilot_bore_fit").orElse(""),
                        holes.needed()));
    }

    private boolean isNarrowed() {
        return nearestIntruder() < pilot / 2 - TOUCH_MM;
    }

    private double nearestIntruder() {
        return Math.min(bore.nearestOffCircle(), plate.nearestLedge(0, drive.value("f1")));
    }

    /** The allowance for facets thins the nose too, and must not hide what is in its way. */
    private boolean isNarrowedBehindThePilot() {
        double from = drive.value("f1");
        double to = drive.value("i3");
        Opening behind = plate.wallsAround(Vector2D.ZERO, pilot / 2, from, to, FEWEST_CORNERS);
        double ofCircle = behind.round()
                .map(round -> round.radius() - round.centre().norm())
                .orElse(pilot);
        return Math.min(ofCircle, Math.min(behind.nearestOffCircle(), plate.nearestLedge(from, to)))
                < pilot / 2 - NOSE_STEP_MM;
    }

    private Optional<Phrase> secondBoreMismatch() {
        if (!drive.has("b")) {
            return Optional.empty();
        }
        double from = drive.value("f4");
        return plate.wallsAround(Vector2D.ZERO, drive.value("e1") / 2, from, from + drive.value("f3"), FEWEST_CORNERS)
                .round()
                .flatMap(round -> mismatch(round, drive.value("b")));
    }

    private static Optional<Phrase> mismatch(Circle bore, double pilot) {
        if (bore.diameter() < pilot - UNDER_MM || bore.diameter() > pilot + OVER_MM + UNDER_MM / 2) {
            return Optional.of(Messages.phrase("layout.boreMeasuresMmPilot", measured(bore.diameter()), pilot));
        }
        return bore.centre().norm() <= OFF_CENTRE_MM
                ? Optional.empty()
                : Optional.of(Messages.phrase(
                        "layout.boreCentreLiesMm", measured(bore.centre().norm())));
    }

    static Phrase measured(double value) {
        return Phrase.number(Decimals.upTo(value, 2));
    }
}
