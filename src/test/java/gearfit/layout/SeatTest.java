package gearfit.layout;

import static gearfit.layout.Bench.CATALOGUE;
import static gearfit.layout.Bench.DRIVE;
import static gearfit.layout.Bench.PLATE;
import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.compare.Answer;
import gearfit.layout.SeatFit.State;
import gearfit.mesh.Soup;
import gearfit.selection.Criteria;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizings;
import gearfit.sizing.duty.Duties;
import gearfit.solid.Profile;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The usual drive has a pilot Ø70 and four holes Ø6.6 on Ø85, on the diagonals. */
class SeatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # bore, holes, their size, their circle, first angle
            70    | 4 | 5    | 85   | 45 | MATCHES     | OK     | has the 4 holes for M6 on Ø85
            70.03 | 4 | 6    | 85   | 45 | MATCHES     | OK     | takes the pilot
            70    | 4 | 6.6  | 85.8 | 45 | MATCHES     | OK     | takes the pilot
            70    | 8 | 4.92 | 85   | 0  | MATCHES     | OK     | takes the pilot
            70    | 0 | 5    | 85   | 45 | NOT_DRILLED | OK     | still needs 4 holes for M6 on Ø85
            70    | 4 | 9    | 220  | 45 | NOT_DRILLED | OK     | still needs
            69.9  | 4 | 5    | 85   | 45 | DIFFERS     | MISFIT | measures Ø69.9 mm
            70.5  | 4 | 5    | 85   | 45 | DIFFERS     | MISFIT | measures Ø70.5 mm
            130   | 0 | 5    | 85   | 45 | DIFFERS     | MISFIT | measures Ø130 mm
            60    | 0 | 5    | 85   | 45 | DIFFERS     | COLLISION | measures Ø60 mm
            70    | 4 | 5    | 86   | 45 | DIFFERS     | MISFIT | 4 holes Ø5 on Ø86
            70    | 4 | 5    | 100  | 45 | DIFFERS     | MISFIT | 4 holes Ø5 on Ø100
            70    | 4 | 4.2  | 85   | 45 | DIFFERS     | MISFIT | 4 holes Ø4.2 on Ø85
            70    | 4 | 9    | 85   | 45 | DIFFERS     | MISFIT | 4 holes Ø9 on Ø85
            70    | 4 | 5    | 85   | 15 | DIFFERS     | MISFIT | turned by 30°
            70    | 3 | 5    | 85   | 45 | DIFFERS     | MISFIT | has 3 holes
            70    | 1 | 5    | 85   | 45 | DIFFERS     | MISFIT | Only 1 of
            70    | 1 | 5    | 90   | 45 | DIFFERS     | MISFIT | Only 0 of
            """)
    void boreAndHolesAreMeasured(
            double bore, int holes, double hole, double circle, double angle, State seat, Status status, String text) {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            DriveReport report = bench.check(Soup.drilled(bore, holes, hole, circle, angle));

            assertThat(report.seat().state()).isEqualTo(seat);
            assertThat(report.seat().text().english()).contains(text);
            assertThat(report.status()).isEqualTo(status);
            assertThat(report.toConfirm().stream().anyMatch(point -> point.topic() == Topic.SEAT_TO_MAKE))
                    .isEqualTo(seat == State.NOT_DRILLED);
        }
    }

    /** PHA5 has a pilot Ø110 and holes Ø5.5 on Ø135, assumed to be eight; PE4 a pilot Ø68 and threads M6 on Ø80. */
    @ParameterizedTest
    @CsvSource({
        "PHA522 EZ401U, 110, 8, 4.2, 135, 0, OK",
        "PHA522 EZ401U, 110, 6, 4.2, 135, 0, UNVERIFIED",
        "PHA522 EZ401U, 110, 8, 4.2, 135, 22.5, UNVERIFIED",
        "PHA522 EZ401U, 110, 8, 4.2, 140, 0, MISFIT",
        "PE412 LM402U, 68, 4, 6.6, 80, 45, OK",
        "PE412 LM402U, 68, 4, 5, 80, 45, MISFIT"
    })
    void assumedHolesDoNotBlockAnOkButCannotRuleOutOthers(
            String code, double bore, int holes, double hole, double circle, double angle, Status status) {
        DriveReport report =
                Bench.unmoved(folder).check(CATALOGUE.drive(code), Soup.drilled(bore, holes, hole, circle, angle));

        assertThat(report.status()).isEqualTo(status);
        assertThat(report.toConfirm()).extracting(Remark::topic).contains(Topic.ASSUMED_HOLES);
    }

    @Test
    void whatHidesWithinThePilotsAllowanceIsNotOk() {
        Map<Soup, Status> machines = Map.of(
                PLATE.moved(0.2, 0, 0), Status.MISFIT,
                Soup.of(Soup.plate(300, 2, 70, 64), Soup.plate(300, 9, 69.4, 64).moved(0, 0, 2)), Status.MISFIT,
                Soup.of(PLATE, box(34.7, -1, 1, 40, 1, 3)), Status.UNVERIFIED,
                Soup.extruded(Profile.rectangle(300, 300).minus(Profile.rectangle(69.4, 69.4)), 9), Status.UNVERIFIED,
                PLATE.moved(0, 0, 1.5), Status.UNVERIFIED);
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            machines.forEach((machine, status) ->
                    assertThat(bench.check(machine).status()).isEqualTo(status));
        }
    }

    @Test
    void anEarlyLayoutStaysOk() {
        Bench bench = Bench.unmoved(folder);
        DriveReport window =
                bench.check(Soup.extruded(Profile.rectangle(300, 300).minus(Profile.slot(74, 71)), 9));
        DriveReport noPlate = bench.check(box(200, -90, -90, 300, 90, 90));

        assertThat(List.of(window, noPlate)).allMatch(DriveReport::isOk);
        assertThat(window.seat().state()).isEqualTo(State.NOT_DRILLED);
        assertThat(noPlate.seat().state()).isEqualTo(State.NONE);
        assertThat(noPlate.toConfirm().toString()).contains("bore Ø70 H7 and 4 holes for M6 on Ø85");
    }

    @Test
    void aSecondPilotNeedsItsBoreToo() {
        // PHQ11 has a second Ø365 from 120 to 150 mm.
        Drive large = CATALOGUE.pairings().stream()
                .filter(drive -> drive.has("b"))
                .findFirst()
                .orElseThrow();
        Function<Double, Status> with = bore -> Bench.unmoved(folder)
                .check(
                        large,
                        Soup.plate(900, 30, 365, 128),
                        Soup.plate(900, 30, bore, 128).moved(0, 0, 120))
                .status();

        assertThat(with.apply(365.0)).isEqualTo(Status.OK);
        assertThat(with.apply(364.5)).isEqualTo(Status.MISFIT);
    }

    /** The key of shaft Ø22 is 6 wide and reaches 13.5 mm out, so its corners reach 13.83 mm. */
    @ParameterizedTest
    @CsvSource({"standard, 13.7, COLLISION", "standard, 13.9, OK", "envelope, 13.7, COLLISION", "envelope, 13.9, OK"})
    void aKeyCountsAllRound(String detail, double from, Status status) {
        Drive keyed =
                CATALOGUE.drive("P431SPSS0100 EZ402U", DriveOptions.standard().with("detail", detail));

        for (Soup rib : List.of(box(from, -9, 35, 60, 9, 40), box(-9, -60, 35, 9, -from, 40))) {
            assertThat(Bench.unmoved(folder).check(keyed, PLATE, rib).status()).isEqualTo(status);
            assertThat(Bench.unmoved(folder).check(DRIVE, PLATE, rib).status()).isEqualTo(Status.OK);
        }
    }

    @Test
    void aHoleMustLetItsScrewPassOrHold() {
        Drive tapped = CATALOGUE.drive("PE412 LM402U");
        Soup through = Soup.drilled(68, 4, 6.6, 80, 45);
        Bench bench = Bench.inSeveralPoses(folder).get(1);

        assertThat(bench.check(tapped, through, Soup.plate(200, 5, 68, 64).moved(0, 0, 15))
                        .status())
                .as("blind")
                .isEqualTo(Status.MISFIT);
        assertThat(bench.check(tapped, through, Soup.plate(200, 5, 68, 64).moved(0, 0, 30))
                        .status())
                .as("room for a head")
                .isEqualTo(Status.OK);
        assertThat(bench.check(Soup.drilled(70, 4, 5, 85, 45), PLATE.moved(0, 0, 15))
                        .status())
                .as("tapped, 15 deep")
                .isEqualTo(Status.OK);
        assertThat(bench.check(Soup.drilled(70, 4, 6.6, 85, 45), PLATE.moved(0, 0, 15))
                        .status())
                .as("no thread, no nut")
                .isEqualTo(Status.MISFIT);
        assertThat(bench.check(
                                Soup.drilled(70, 4, 5, 85, 45)
                                        .transformed(AffineTransformMatrix3D.createScale(1, 1, 0.2)),
                                PLATE.moved(0, 0, 3))
                        .status())
                .as("a shim on an undrilled plate")
                .isEqualTo(Status.MISFIT);
    }

    @Test
    void aFaceIsUndrilledOnlyWhereTheScrewsFindMaterial() {
        Bench bench = Bench.unmoved(folder);
        Profile plate = Profile.rectangle(200, 200).minus(Profile.circle(70));
        Profile slotted = plate;
        Profile shifted = plate;
        for (int corner = 0; corner < 4; corner++) {
            double x = corner % 2 == 0 ? 30 : -30;
            double y = corner < 2 ? 30 : -30;
            slotted = slotted.minus(Profile.slot(8, 3.4).at(x, y));
            shifted = shifted.minus(Profile.circle(5).at(1.1 * x, y + 7 * Math.signum(y) + 1));
        }

        assertThat(bench.check(Soup.extruded(Profile.circle(78).minus(Profile.circle(70)), 9))
                        .status())
                .isEqualTo(Status.UNVERIFIED);
        assertThat(bench.check(Soup.extruded(slotted, 9)).status()).isEqualTo(Status.MISFIT);
        assertThat(bench.check(Soup.extruded(shifted, 9)).status()).isEqualTo(Status.MISFIT);
        assertThat(bench.check(Soup.drilled(70, 4, 9, 127, 45)).status())
                .as("the plate's own holes")
                .isEqualTo(Status.OK);
    }

    @Test
    void aWrongOriginOrADeepRecessDoesNotHideTheSeat() {
        Bench bench = Bench.unmoved(folder);

        assertThat(bench.check(Soup.plate(300, 15, 74, 64).moved(0, 0, 25)).status())
                .isEqualTo(Status.UNVERIFIED);
        assertThat(bench.check(Soup.plate(300, 7.3, 74, 64), PLATE.moved(0, 0, 7.3))
                        .status())
                .isEqualTo(Status.UNVERIFIED);
        assertThat(bench.check(Soup.plate(300, 15, 24, 64).moved(0, 0, 30)).status())
                .as("a bearing")
                .isEqualTo(Status.OK);
    }

    @Test
    void aSelectionDoesNotCallAWrongSeatTheSame() {
        Bench bench = Bench.unmoved(folder);
        Layout layout =
                bench.machine(Soup.drilled(80, 4, 5, 100, 45)).plus(bench.seated(CATALOGUE.drive("P421_0100 LM402U")));

        assertThat(SpaceSelection.of(
                                layout,
                                "A",
                                Sizer.of(CATALOGUE, Duties.read(Sizings.GANTRY)),
                                Criteria.any().inSeries(List.of("P2G")),
                                3)
                        .fitting())
                .isNotEmpty()
                .allSatisfy(trial -> {
                    assertThat(trial.bore().answer()).isNotEqualTo(Answer.YES);
                    assertThat(trial.toConfirm().toString()).contains("The bore measures Ø80 mm");
                });
    }

    /** The pilot is 7.5 mm long, and the nose behind it has Ø69. */
    @Test
    void theAllowanceForFacetsHidesNothingAtTheNose() {
        Soup coarse = Soup.plate(300, 9, 70, 12);
        Bench bench = Bench.unmoved(folder);

        assertThat(bench.check(coarse).status()).isEqualTo(Status.OK);
        assertThat(bench.check(coarse, Soup.plate(300, 3, 68, 128).moved(0, 0, 9))
                        .status())
                .isEqualTo(Status.COLLISION);
        assertThat(bench.check(coarse, box(34, -9, 10, 60, 9, 12)).status()).isEqualTo(Status.COLLISION);
    }

    @Test
    void aSlopeWithinThePilotIsNotOk() {
        Soup slope = Soup.face(Vector3D.of(35, -1, 6.8), Vector3D.of(35, 1, 6.8), Vector3D.of(34.6, 0, 7.1));

        assertThat(Bench.unmoved(folder).check(PLATE, slope).seat().state()).isEqualTo(State.UNVERIFIED);
    }
}
