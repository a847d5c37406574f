package gearfit.layout;

import static gearfit.layout.Bench.CATALOGUE;
import static gearfit.layout.Bench.PLATE;
import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.mesh.Soup;
import gearfit.shape.BodyRole;
import gearfit.shape.DriveModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What happens at the mounting face and before it. */
class MountingTest {
    @TempDir
    Path folder;

    @Test
    void aDriveSeatedInItsBoreIsOkAndHasNoDistance() {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            // The facets of the last two bores reach 0.67 and 1.19 mm into the pilot.
            for (Soup plate :
                    List.of(PLATE, PLATE.flipped(), Soup.plate(300, 15, 70, 16), Soup.plate(300, 15, 70, 12))) {
                DriveReport report = bench.check(plate);

                assertThat(report.status()).isEqualTo(Status.OK);
                assertThat(report.fit().gap()).isEmpty();
                assertThat(report.hints()).isEmpty();
            }
        }
    }

    /** Every flange size, and the envelope, which is joined from other pieces. */
    @Test
    void everyGearUnitSitsInItsBoreAndNotInASmallerOne() {
        Map<String, Drive> drives = new TreeMap<>();
        CATALOGUE
                .pairings()
                .forEach(drive -> drives.putIfAbsent(
                        drive.series().id() + drive.gearUnit().size(), drive));
        Bench bench = Bench.inSeveralPoses(folder).get(1);
        for (Drive standard : drives.values()) {
            double bore = Math.max(standard.value("b1"), standard.has("b") ? standard.value("b") : 0);
            Site fitting = site(bench, standard, Soup.plate(2000, standard.value("i3"), bore - 0.8, 256));
            Site tight = site(bench, standard, Soup.plate(2000, standard.value("i3"), bore - 1.2, 256));
            for (Drive drive :
                    List.of(standard, standard.with(DriveOptions.standard().withEnvelope(true)))) {
                DriveShape shape = new DriveShape(drive);

                assertThat(fitting.tryOut(shape, false).status())
                        .as("%s", drive)
                        .isEqualTo(Status.OK);
                assertThat(tight.tryOut(shape, false).status()).as("%s", drive).isEqualTo(Status.COLLISION);
                assertThat(tight.tryOut(shape, true).status()).as("%s", drive).isEqualTo(Status.OK);
            }
        }
    }

    @Test
    void aBoreThatIsSmallAllRoundIsAMisfit() {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            DriveReport report = bench.check(Soup.plate(300, 15, 69.4, 64));

            assertThat(report.status()).isEqualTo(Status.MISFIT);
            assertThat(report.hints().toString()).contains("measures Ø69.4 mm");
        }
    }

    @Test
    void aPlateWithoutABoreCollidesAndNothingLiesBehind() {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            DriveReport report = bench.check(box(-150, -150, 0, 150, 150, 15));

            assertThat(report.status()).isEqualTo(Status.COLLISION);
            assertThat(report.fit().gap()).isEmpty();
            assertThat(report.hints().toString()).contains("bore of Ø70 mm");
        }
    }

    @Test
    void whatPenetratesAtTheFrontCollides() {
        List<Soup> machines = List.of(
                PLATE.moved(0.5, 0, 0),
                PLATE.moved(0, 0, -0.2),
                PLATE.moved(0, 0, -2),
                box(-150, -150, 0, 150, 150, 200),
                Soup.of(PLATE, box(-50, -50, 55.8, 50, 50, 70)),
                Soup.of(PLATE, box(10.8, -50, 30, 50, 50, 40)));
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            assertThat(machines).allMatch(machine -> bench.check(machine).status() == Status.COLLISION);
        }
    }

    @Test
    void aShaftMayTouchAndIsNamedWhenItHits() {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            assertThat(bench.check(PLATE, box(-50, -50, 56, 50, 50, 70)).status())
                    .isEqualTo(Status.OK);
            assertThat(bench.check(PLATE, box(-50, -50, 50, 50, 50, 70)).fit().collisions())
                    .extracting(collision -> collision.spot().body())
                    .containsExactly(BodyRole.OUTPUT_SHAFT);
        }
    }

    @Test
    void onlyWhatLiesHalfAMillimetreBehindThePlaneIsMeasured() {
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            assertThat(bench.check(PLATE, box(40, -30, -0.4, 60, 30, 0)).fit().gap())
                    .isEmpty();
            assertThat(bench.check(PLATE, box(40, -30, -0.6, 60, 30, 0))
                            .fit()
                            .distance()
                            .orElseThrow())
                    .isCloseTo(40 - 38, within(0.02));
        }
    }

    /** Whole, the sheet would be 2 mm from the flange; dropped, it would be nowhere. */
    @Test
    void aFaceThroughThePlaneCountsFromWhereItCrossesIt() {
        Soup ramp = Soup.face(Vector3D.of(40, 0, 0), Vector3D.of(240, -50, -5), Vector3D.of(240, 50, -5));
        for (Bench bench : Bench.inSeveralPoses(folder)) {
            assertThat(bench.check(ramp).fit().distance().orElseThrow()).isCloseTo(60 - 38, within(0.1));
        }
    }

    @Test
    void aRightAngleDrivesConnectorCanHitThePlateFromBehind() {
        Drive overhanging = CATALOGUE.pairings().stream()
                .filter(drive -> drive.gearUnit().isRightAngle())
                .flatMap(drive -> Surroundings.variants(drive).stream())
                .filter(drive -> DriveModel.of(drive).connectorBox().getMax().getZ() > 5)
                .findFirst()
                .orElseThrow();
        Site site = site(Bench.unmoved(folder), overhanging, Soup.plate(3000, 3, overhanging.value("b1"), 256));

        for (boolean rearOnly : List.of(false, true)) {
            assertThat(site.tryOut(new DriveShape(overhanging), rearOnly).collisions())
                    .extracting(collision -> collision.spot().onConnector())
                    .containsExactly(true);
        }
    }

    private static Site site(Bench bench, Drive drive, Soup machine) {
        return new Site(
                bench.seated(drive),
                List.of(Obstacle.of(bench.machine(machine).machine().get(0))),
                5);
    }
}
