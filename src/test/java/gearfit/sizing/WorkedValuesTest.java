package gearfit.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gearfit.catalogue.Catalogue;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.duty.Duties;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gantry example, against figures that were worked out apart from this program. */
class WorkedValuesTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn();
    private static final Sizer GANTRY = Sizer.of(CATALOGUE, Duties.read(Path.of("examples/duties/gantry-axis.json")));

    @ParameterizedTest
    @CsvSource({
        "MEAN_INPUT_SPEED, 1632, 3364",
        "ACCELERATION_TORQUE, 67.24, 69",
        "EQUIVALENT_TORQUE, 37.81, 75.13",
        "THERMAL_TORQUE, 32.20, 34.90",
        "EQUIVALENT_TILTING_MOMENT, 54.72, 158.9",
        "MOTOR_PEAK_TORQUE, 4.641, 4.507",
        "MOTOR_RMS_TORQUE, 2.221, 2.338"
    })
    void figures(CheckKind kind, double actual, double limit) {
        Check check =
                GANTRY.check(CATALOGUE.drive("P422_0160 LM401U")).check(kind).orElseThrow();
        assertThat(check.actual().orElseThrow()).isCloseTo(actual, withinPercentage(0.04));
        assertThat(check.limit().orElseThrow()).isCloseTo(limit, withinPercentage(0.04));
    }

    @Test
    void thePlottedMeanIsTheRmsWhereTheMotorIsNearerItsLimit() {
        MeanPoint mean = GANTRY.check(CATALOGUE.drive("P422_0160 LM401U")).meanPoint();
        assertThat(mean.speed()).isCloseTo(1632 / 16.0, withinPercentage(0.04));
        assertThat(mean.torque()).isCloseTo(32.20, withinPercentage(0.04));
    }

    @Test
    void theRotorTakesTheMotorPastItsProvenPeak() {
        Sizing sizing = GANTRY.check(CATALOGUE.drive("P422_0160 LM401U"));
        assertThat(sizing.verdict()).isEqualTo(Status.UNVERIFIED);
        assertThat(sizing.obstacles()).extracting(Check::kind).containsExactly(CheckKind.MOTOR_PEAK_TORQUE);
    }

    @Test
    void theEconomyDriveFailsByItsTiltingMomentAlone() {
        Sizing sizing = GANTRY.check(CATALOGUE.drive("PE412_0160 LM402U"));
        assertThat(sizing.verdict()).isEqualTo(Status.FAIL);
        assertThat(sizing.obstacles()).hasSize(1);
        assertThat(sizing.governing().summary().english()).isEqualTo("Tilting moment: 80.6 Nm against 73 Nm");
    }

    @Test
    void of622Rows250Pass() {
        Selection selection = Selection.of(GANTRY, Criteria.any());
        assertThat(selection.considered()).isEqualTo(622);
        assertThat(selection.candidates()).hasSize(250);
    }
}
