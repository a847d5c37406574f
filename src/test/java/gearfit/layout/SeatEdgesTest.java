package gearfit.layout;

import static gearfit.layout.Bench.CATALOGUE;
import static gearfit.layout.Bench.DRIVE;
import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.layout.SeatFit.State;
import gearfit.mesh.Soup;
import gearfit.solid.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a seat stops being ok. The usual drive has a pilot Ø70, a flange □76 and four screws M6 on Ø85. */
class SeatEdgesTest {
    private static final Profile BORED = Profile.rectangle(200, 200).minus(Profile.circle(70));

    /** Each screw's distance from both axes. */
    private static final double SCREW = 85 / 2.0 / Math.sqrt(2);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"70.1, NOT_DRILLED", "70.13, DIFFERS", "170, DIFFERS", "180, NONE"})
    void aBoreIsWrongFromATenthOverThePilotToTwoAndAHalfPilots(double bore, State expected) {
        assertThat(seat(Soup.plate(300, 15, bore, 64))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"74, 58, UNVERIFIED", "74, 65, NONE", "110, 2, UNVERIFIED", "130, 2, NONE"})
    void aBoreAlongTheOutputOrJustBeyondItHintsAtAWrongOrigin(double bore, double depth, State expected) {
        // The shaft ends at 56 mm, and the pilot is 7.5 mm long.
        assertThat(seat(Soup.plate(300, 15, bore, 64).moved(0, 0, depth))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"36", "38.75", "42.5"})
    void aFlangeThatRestsOnANarrowRibHasNothingForItsScrews(double radius) {
        assertThat(seat(box(radius - 0.7, -6, 0, radius + 0.7, 6, 9))).isEqualTo(State.UNVERIFIED);
    }

    @ParameterizedTest
    @CsvSource({
        // 1.1 times the diagonal of □76 is 118.2 mm, and 1.35 times PHA5's Ø135 is 182.3 mm.
        "P431 EZ402U, 70, 4, 117, DIFFERS",
        "P431 EZ402U, 70, 4, 120, NOT_DRILLED",
        "P431 EZ402U, 70, 3, 112, DIFFERS",
        "P431 EZ402U, 70, 2, 112, NOT_DRILLED",
        "PHA522 EZ401U, 110, 8, 180, DIFFERS",
        "PHA522 EZ401U, 110, 8, 185, NOT_DRILLED"
    })
    void aPatternNearTheFlangeIsForAnotherDrive(String code, double bore, int holes, double circle, State expected) {
        assertThat(seat(CATALOGUE.drive(code), Soup.drilled(bore, holes, 5, circle, 0)))
                .isEqualTo(expected);
    }

    @Test
    void aStrayHoleDoesNotHideAnotherDrivesPattern() {
        assertThat(seat(withHoles(5, 56, 0, 0, 56, -56, 0, 0, -56, 45, 20))).isEqualTo(State.DIFFERS);
    }

    @Test
    void twoHolesCountIfTheFlangeCoversAPartOfThem() {
        assertThat(seat(withHoles(6, 40, 0, 0, 40))).isEqualTo(State.DIFFERS);
        assertThat(seat(withHoles(6, 42, 0, 0, 42))).isEqualTo(State.NOT_DRILLED);
    }

    @Test
    void aScrewCannotBeDrilledIntoTheRimOfAnotherHole() {
        // M6 and Ø3 overlap up to 4.5 mm apart. These lie 4.2 and 7.1 mm apart.
        assertThat(seat(withHoles(3, SCREW + 3.25, SCREW + 2.65))).isEqualTo(State.DIFFERS);
        assertThat(seat(withHoles(3, SCREW + 5, SCREW + 5))).isEqualTo(State.NOT_DRILLED);
    }

    @ParameterizedTest
    @CsvSource({"6.6, MATCHES", "8.5, DIFFERS"})
    void aSlotMustBeAsWideAsAHoleForTheScrew(double width, State expected) {
        Profile plate = BORED;
        for (int corner = 0; corner < 4; corner++) {
            plate = plate.minus(
                    Profile.slot(width + 4, width).at(corner % 2 == 0 ? SCREW : -SCREW, corner < 2 ? SCREW : -SCREW));
        }

        assertThat(seat(Soup.extruded(plate, 9))).isEqualTo(expected);
    }

    @Test
    void aScrewMustPassWithItsWholeWidthAndFindRoomForItsHead() {
        // PE4 has threads M6 on Ø80, and the drilled plate is 15 mm thick.
        Drive tapped = CATALOGUE.drive("PE412 LM402U");
        Soup through = Soup.drilled(68, 4, 6.6, 80, 45);

        assertThat(seat(tapped, through, Soup.drilled(68, 4, 3, 80, 45).moved(0, 0, 15)))
                .isEqualTo(State.DIFFERS);
        assertThat(seat(tapped, through, Soup.plate(200, 5, 68, 64).moved(0, 0, 22)))
                .isEqualTo(State.MATCHES);
    }

    @Test
    void theScrewForAnUnusualFlangeHoleIsThinnerThanTheHole(@TempDir Path tables) throws IOException {
        Files.writeString(tables.resolve("units.json"), """
                {"table": "gear-units", "series": "P3G", "rows": [{"type": "P431", "s1": 7.5}]}
                """);
        Catalogue own = Catalogue.withUserTables(tables);
        Bench bench = Bench.unmoved(folder);
        Layout layout = bench.machine(Soup.drilled(70, 4, 9, 85, 45)).plus(bench.seated(own.drive("P431 EZ402U")));
        SeatFit seat = layout.check(own).drives().get(0).seat();

        assertThat(seat.state()).isEqualTo(State.DIFFERS);
        assertThat(seat.text().english()).contains("needs 4 holes for M6");
    }

    @Test
    void aKeepOutBoxIsNoMaterialForAScrew() {
        Bench bench = Bench.unmoved(folder);
        Layout layout = bench.machine(Soup.extruded(Profile.circle(78).minus(Profile.circle(70)), 9))
                .plus(bench.seated(DRIVE));
        for (int corner = 0; corner < 4; corner++) {
            int x = corner % 2 == 0 ? 1 : -1;
            int y = corner < 2 ? 1 : -1;
            layout = layout.plus(
                    KeepOut.between("box " + corner, Vector3D.of(26 * x, 26 * y, 0), Vector3D.of(60 * x, 60 * y, 9)));
        }

        assertThat(Bench.first(layout).seat().state()).isEqualTo(State.UNVERIFIED);
    }

    /** The bored plate with holes of one diameter, each at an x and a y. */
    private static Soup withHoles(double diameter, double... places) {
        Profile plate = BORED;
        for (int index = 0; index < places.length; index += 2) {
            plate = plate.minus(Profile.circle(diameter).at(places[index], places[index + 1]));
        }
        return Soup.extruded(plate, 9);
    }

    private State seat(Soup machine) {
        return seat(DRIVE, machine);
    }

    private State seat(Drive drive, Soup... parts) {
        return Bench.unmoved(folder).check(drive, parts).seat().state();
    }
}
