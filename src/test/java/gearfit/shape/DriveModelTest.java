package gearfit.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.solid.Body;
import gearfit.solid.Part;
import java.util.List;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveModelTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn();
    private static final DriveOptions STANDARD = DriveOptions.standard();

    @ParameterizedTest
    @CsvSource({"270,-49,-49,49,91", "0,-91,-49,49,49", "90,-49,-91,49,49", "180,-49,-49,91,49"})
    void connectorTurnsCounterClockwise(int connector, double minX, double minY, double maxX, double maxY) {
        Part part = model("P431 EZ402U", STANDARD.withConnector(connector)).part();

        assertThat(corners(part.bounds()))
                .containsExactly(new double[] {minX, minY, -203.5, maxX, maxY, 56}, within(1e-9));
    }

    @Test
    void boundsWithoutSolidAreThoseOfTheTables() {
        for (Drive drive : VariedDrives.all()) {
            assertThat(corners(DriveModel.of(drive).bounds()))
                    .as(drive.label())
                    .containsExactly(PrintedBounds.of(drive), within(1e-9));
        }
    }

    @Test
    void clearanceGrowsTheEnvelopeSidewaysAndRearwardOnly() {
        Random random = new Random(5);
        for (Drive drive : VariedDrives.all()) {
            double clearance = (1 + random.nextInt(240)) / 4.0;
            double[] expected = PrintedBounds.of(drive);
            for (int index = 0; index < 5; index++) {
                expected[index] += index < 3 ? -clearance : clearance;
            }

            Part part =
                    DriveModel.of(drive.with(STANDARD.withClearance(clearance))).part();

            assertThat(part.bodies())
                    .singleElement()
                    .matches(body -> body.solid().lumps().size() == 1);
            assertThat(corners(part.bounds())).as(part.name()).containsExactly(expected, within(1e-6));
        }
    }

    @Test
    void envelopeHasTheVolumeOfItsSteps() {
        double front = Math.PI / 4 * (70 * 70 * 7.5 + 69 * 69 * 10.5 + 33 * 33 * 2 + 22 * 22 * 36);
        double behind = 76 * 76 * 9 + 98 * 98 * (80.5 - 9 + 123) + 56 * 40 * (91 - 49);

        assertThat(model("P431 EZ402U", STANDARD.withEnvelope(true)).part().volume())
                .isCloseTo(front + behind, within(1e-3));
    }

    @Test
    void envelopeWithClearanceThatMakesTheAdapterTouchTheHousingIsOneSolid() {
        Part part = model("PHQ531_K102 EZ701U", STANDARD.withClearance((130 - 25 - 72.5) / 2))
                .part();

        assertThat(part.bodies().get(0).solid().lumps()).hasSize(1);
    }

    @Test
    void keyIsRoundEndedAndStandsWhereTheTableSays() {
        Body key = model("P431SP EZ402U", STANDARD).part().bodies().stream()
                .filter(body -> BodyRole.of(body) == BodyRole.KEY)
                .findFirst()
                .orElseThrow();

        assertThat(corners(key.solid().bounds()))
                .containsExactly(new double[] {-3, 7.5, 25, 3, 13.5, 53}, within(1e-9));
        assertThat(key.solid().volume()).isCloseTo(6 * (22 * 6 + Math.PI * 9), within(1e-6));
    }

    @Test
    void everyBodyNamesTheCodeAndTheOptions() {
        Part part = model("P431SPSS0100 EZ402U", STANDARD.withBrake(true)).part();

        assertThat(part.bodies().stream().map(Body::name))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.startsWith("P431SPSS0100 EZ402U brake"));
    }

    @Test
    void connectorPastTheMountingFaceIsAWarning() {
        // w1 = 134 against o = 124
        assertThat(model("PHQ531_K102 EZ705U", STANDARD.withConnector(180))
                        .warnings()
                        .toString())
                .contains("reaches 10 mm past the mounting face");
        assertThat(model("PHQ531_K102 EZ705U", STANDARD).warnings().toString()).doesNotContain("past");
    }

    @Test
    void massesOverVolumesAreThoseOfGearedMotors() {
        List<Double> densities = CATALOGUE.pairings().stream()
                .filter(drive -> !drive.ratingsOfPairing().isEmpty())
                .map(drive -> drive.ratingsOfPairing().get(0).mass()
                        / (DriveModel.of(drive).part().volume() / 1e6))
                .toList();

        // Between aluminium and steel, in kg/dm³.
        assertThat(densities).hasSize(110).allMatch(density -> density > 2.7 && density < 7.85);
    }

    private static DriveModel model(String code, DriveOptions options) {
        return DriveModel.of(CATALOGUE.drive(code, options));
    }

    private static double[] corners(Bounds3D box) {
        double[] min = box.getMin().toArray();
        double[] max = box.getMax().toArray();
        return new double[] {min[0], min[1], min[2], max[0], max[1], max[2]};
    }
}
