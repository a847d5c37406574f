package gearfit.layout;

import static gearfit.layout.Bench.CATALOGUE;
import static gearfit.layout.Bench.DRIVE;
import static gearfit.layout.Bench.PLATE;
import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.mesh.Soup;
import gearfit.shape.BodyRole;
import gearfit.shape.DriveModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens behind the mounting face. */
class FitTest {
    private static final Soup BLOCK = box(-400, -400, -500, 400, 400, 300);

    @TempDir
    Path folder;

    @Test
    void distancesAreThoseOfTheTablesInAnyPose() {
        Random random = new Random(7);
        for (int round = 0; round < 5; round++) {
            Bench bench = new Bench(folder, Soup.anyPose(random, 50_000));
            Fit.Gap behind = gap(bench.check(PLATE, wallAt(-220)));
            Fit.Gap over = gap(bench.check(PLATE, box(-200, 100, -300, 200, 110, 0)));

            assertThat(behind.millimetres()).isCloseTo(220 - 203.5, within(0.02));
            assertThat(behind.from().body()).isEqualTo(BodyRole.MOTOR);
            assertThat(bench.pose().inverse().apply(behind.from().point()).getZ())
                    .isCloseTo(-203.5, within(0.01));
            assertThat(bench.pose().inverse().apply(behind.to()).getZ()).isCloseTo(-220, within(0.01));
            assertThat(over.millimetres()).isCloseTo(100 - 91, within(0.02));
            assertThat(over.from().onConnector()).isTrue();
        }
    }

    @Test
    void aRoundFlangeIsRoundToATenth() {
        Drive large = CATALOGUE.drive("PHA1032 EZ802U");
        DriveShape shape = new DriveShape(large);
        Bench bench = Bench.unmoved(folder);
        for (int degrees = 1; degrees < 90; degrees += 7) {
            Soup post = box(large.value("a1") / 2 + 8, -20, -8, 400, 20, -2)
                    .transformed(QuaternionRotation.fromAxisAngle(Vector3D.Unit.PLUS_Z, Math.toRadians(degrees))
                            .toMatrix());
            Site site = new Site(
                    bench.seated(large),
                    List.of(Obstacle.of(bench.machine(post).machine().get(0))),
                    5);

            assertThat(site.tryOut(shape, false).distance().orElseThrow()).isCloseTo(8, within(0.03));
        }
    }

    @ParameterizedTest
    @CsvSource({"-208.5, OK", "-208.4, TOO_CLOSE", "-203.5, TOO_CLOSE", "-203.4, COLLISION"})
    void theStatusTurnsAtTheClearanceAndAtTheSkin(double wall, Status expected) {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            assertThat(bench.check(PLATE, wallAt(wall)).status()).isEqualTo(expected);
        }
    }

    @Test
    void aBrakeMakesItCollide() {
        Bench bench = Bench.unmoved(folder);
        Drive braked = DRIVE.with(DriveOptions.standard().withBrake(true));

        assertThat(bench.check(PLATE, wallAt(-220)).status()).isEqualTo(Status.OK);
        DriveReport report = bench.check(braked, PLATE, wallAt(-220));
        assertThat(report.status()).isEqualTo(Status.COLLISION);
        assertThat(report.fit().distance()).hasValue(0);
        assertThat(report.alternatives()).isEmpty();
    }

    @Test
    void aDriveInABlockCollidesAndSoDoesAPartInTheDrive() {
        List<Soup> machines = List.of(
                BLOCK,
                BLOCK.flipped(),
                BLOCK.without(i -> i < 2),
                Soup.of(PLATE, box(-3, -3, -150, 3, 3, -140)),
                Soup.of(PLATE, wallAt(-DRIVE.value("mp")).without(i -> i / 2 != 1)));
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            for (Soup machine : machines) {
                Fit fit = bench.check(machine).fit();

                assertThat(fit.status()).isEqualTo(Status.COLLISION);
                assertThat(fit.distance()).hasValue(0);
            }
        }
    }

    @Test
    void aDriveInAHollowGuardOrBehindASheetIsOk() {
        Soup guard = Soup.of(BLOCK, box(-60, -300, -300, 300, 300, 200).flipped());
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            assertThat(gap(bench.check(guard)).millimetres()).isCloseTo(60 - 49, within(0.02));
            assertThat(bench.check(guard).status()).isEqualTo(Status.OK);
            assertThat(bench.check(PLATE, wallAt(-220).without(i -> i >= 2)).status())
                    .isEqualTo(Status.OK);
        }
    }

    @Test
    void theOtherConnectorPositionsAreTried() {
        Soup roof = box(-200, 80, -300, 200, 90, 0);
        Soup side = box(94, -200, -300, 100, 200, 0);

        DriveReport report = Bench.unmoved(folder).check(PLATE, roof, side);

        assertThat(report.alternatives())
                .extracting(each -> each.drive().options().connector() + " "
                        + each.fit().status() + " " + each.fit().distance().orElseThrow())
                .containsExactly("0 OK 31.0", "90 OK 31.0", "180 TOO_CLOSE 3.0");
    }

    @Test
    void theOtherSideOfARightAngleDriveIsTried() {
        Drive drive = CATALOGUE.drive("PHQ731_K202_ EZ401U");

        DriveReport report = Bench.unmoved(folder).check(drive, box(drive.value("m") + 40, -900, -900, 900, 900, 0));

        assertThat(report.status()).isEqualTo(Status.COLLISION);
        assertThat(report.alternatives())
                .isNotEmpty()
                .allMatch(each -> each.drive().options().side() == 3);
        assertThat(report.hints().get(0).english()).startsWith("With side 3 and connector 270 it fits");
    }

    @ParameterizedTest
    @CsvSource({"59, OK", "60, OK", "61, TOO_CLOSE"})
    void theCableSpaceMustBeFree(double height, Status expected) {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            Layout layout = bench.machine(PLATE, box(-200, 91 + 60, -300, 200, 200, 0));

            Fit fit = Bench.first(layout.plus(bench.seated(DRIVE).withCableSpace(height)))
                    .fit();

            assertThat(fit.status()).isEqualTo(expected);
            assertThat(fit.inCableSpace().isPresent()).isEqualTo(expected != Status.OK);
        }
    }

    @Test
    void aFitInTheAssumedWaistIsUnverified() {
        DriveReport report = Bench.unmoved(folder).check(PLATE, box(45, -30, -30, 90, 30, -20));

        assertThat(report.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(report.hints().toString()).contains("assumed shapes", "collides with frame.stl");
    }

    @Test
    void twoDrivesBackToBackMeasureAndHitEachOther() {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            assertThat(backToBack(bench, 12))
                    .allMatch(fit -> fit.isOk() && fit.distance().orElseThrow() == 12);
            assertThat(backToBack(bench, 0)).allMatch(fit -> fit.status() == Status.TOO_CLOSE);
            for (Fit fit : backToBack(bench, -10)) {
                assertThat(fit.status()).isEqualTo(Status.COLLISION);
                assertThat(overlap(fit)).isCloseTo(10 * motorEndArea(), withinPercentage(0.01));
            }
        }
    }

    @Test
    void aDriveInsideAnotherSharesItsWholeVolume() {
        Bench bench = Bench.unmoved(folder);
        Drive large = CATALOGUE.drive("PHA1032 EZ802U");
        Drive small = CATALOGUE.drive("P231 EZ202U");
        Layout layout = Layout.empty()
                .plus(bench.seated(large))
                .plus(PlacedDrive.of("B", small, bench.at(Vector3D.of(0, 0, -60), Vector3D.Unit.PLUS_Z)));

        for (DriveReport report : layout.check(CATALOGUE).drives()) {
            assertThat(overlap(report.fit()))
                    .isCloseTo(DriveModel.of(small).part().volume(), withinPercentage(0.5));
        }
    }

    @Test
    void twoDrivesAtOnePlaceCollide() {
        PlacedDrive drive = Bench.unmoved(folder).seated(DRIVE);

        Fit fit = Bench.first(Layout.empty().plus(drive).plus(drive.withName("B")))
                .fit();

        assertThat(overlap(fit)).isCloseTo(DriveModel.of(DRIVE).part().volume(), withinPercentage(0.5));
    }

    @Test
    void aBoxSharesTheVolumeThatItCutsOff() {
        double shaft = Math.PI / 4 * (Math.pow(DRIVE.value("d"), 2) - Math.pow(DRIVE.value("s2"), 2));
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            assertThat(overlapWithBox(bench, -300, -200)).isCloseTo(3.5 * motorEndArea(), withinPercentage(0.01));
            assertThat(overlapWithBox(bench, 46, 100)).isCloseTo(10 * shaft, withinPercentage(1));
            assertThat(overlapWithBox(bench, -300, 100))
                    .isCloseTo(DriveModel.of(DRIVE).part().volume(), withinPercentage(0.5));
        }
    }

    @Test
    void aBoxLiesBetweenAnyTwoOppositeCorners() {
        KeepOut box = KeepOut.between("box", Vector3D.of(200, -200, -220), Vector3D.of(-200, 200, -300));

        DriveReport report = Bench.first(
                Layout.empty().plus(Bench.unmoved(folder).seated(DRIVE)).plus(box));

        assertThat(gap(report).millimetres()).isEqualTo(220 - 203.5);
    }

    @Test
    void anInterruptStopsTheCheck() {
        Bench bench = Bench.unmoved(folder);
        Layout layout = bench.machine(PLATE).plus(bench.seated(DRIVE));

        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> layout.check(CATALOGUE)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    /** The square less four corners, each with legs of half the assumed corner cut. */
    private static double motorEndArea() {
        return 98 * 98 - 2 * Math.pow(DRIVE.value("corner_cut") / 2, 2);
    }

    private static double overlapWithBox(Bench bench, double from, double to) {
        PlacedDrive drive = bench.seated(DRIVE);
        Bounds3D box = Bounds3D.from(Vector3D.of(-200, -200, from), Vector3D.of(200, 200, to));
        return overlap(Bench.first(Layout.empty().plus(drive).plus(new KeepOut("box", box, drive.placement())))
                .fit());
    }

    private static List<Fit> backToBack(Bench bench, double gap) {
        Placement opposite = bench.at(Vector3D.of(0, 0, -2 * 203.5 - gap), Vector3D.Unit.MINUS_Z);
        Drive turned = DRIVE.with(DriveOptions.standard().withConnector(90));
        Layout layout =
                Layout.empty().withClearance(5).plus(bench.seated(DRIVE)).plus(PlacedDrive.of("B", turned, opposite));
        return layout.check(CATALOGUE).drives().stream().map(DriveReport::fit).toList();
    }

    private static double overlap(Fit fit) {
        return fit.collisions().get(0).overlapMm3().orElseThrow();
    }

    private static Fit.Gap gap(DriveReport report) {
        return report.fit().gap().orElseThrow();
    }

    private static Soup wallAt(double z) {
        return box(-200, -200, z - 10, 200, 200, z);
    }
}
