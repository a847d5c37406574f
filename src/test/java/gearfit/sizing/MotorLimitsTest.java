package gearfit.sizing;

import static gearfit.sizing.CheckKind.MOTOR_PEAK_TORQUE;
import static gearfit.sizing.CheckKind.MOTOR_RMS_TORQUE;
import static gearfit.sizing.Sizings.duty;
import static gearfit.sizing.Sizings.limit;
import static gearfit.sizing.Sizings.ramp;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each load meets the motor's limit at its own speed and winding. Rows and curves are made up; i · η is 9.7. */
class MotorLimitsTest {
    private static final String FALLING = "P431SGSS0100 EZ404U";
    private static final String DIPPING = "P431SGSS0100 EZ401U";
    private static final String TWO_WINDINGS = "P431SGSS0100 EZ402U";
    private static Catalogue tables;

    @BeforeAll
    static void addRows(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("mine.csv"), """
                300;25;28;1.5;1.2;P431_0100 EZ401U;80;200;10.00;10/1;4000;7000;1.0;4;9.0;6.5
                300;45;50;1.5;1.2;P431_0100 EZ402U;100;300;10.00;10/1;4000;7000;1.7;4;9.0;7.5
                600;35;50;1.5;1.2;P431_0100 EZ402U;250;300;10.00;10/1;4000;7000;1.7;4;9.0;7.5
                300;60;70;1.5;1.2;P431_0100 EZ404U;150;200;10.00;10/1;4000;4500;3.0;4;9.0;9.5
                """);
        Files.writeString(folder.resolve("curves.csv"), """
                motor,winding_rpm,speed_rpm,continuous_Nm,peak_Nm
                EZ404U,3000,0,8,14
                EZ404U,3000,2000,7,14
                EZ404U,3000,4000,5,6
                EZ401U,3000,0,3,9
                EZ401U,3000,1500,3,5
                EZ401U,3000,3000,3,9
                """);
        tables = Catalogue.withUserTables(folder);
    }

    @ParameterizedTest
    @CsvSource({"137, 90, 70, 14", "130, 98, 70, 10", "130, 90, 78, 8"})
    void theSpeedThatIsOverItsPeakDecides(double slow, double middle, double fast, double peak) {
        // The curve gives 135.8 Nm at 100 rpm, 97 Nm at 300 rpm and 77.6 Nm at 350 rpm.
        Sizing sizing = size(tables, FALLING, segments(run(5, 100, slow), run(5, 300, middle), run(5, 350, fast)));

        assertThat(status(sizing, MOTOR_PEAK_TORQUE)).isEqualTo(Status.FAIL);
        assertThat(limit(sizing, MOTOR_PEAK_TORQUE)).isCloseTo(peak, within(1e-9));
    }

    @Test
    void thePeakIsNotKnownBeyondTheCurvesEnd() {
        assertThat(status(size(tables, FALLING, segments(run(1, 401, 5))), MOTOR_PEAK_TORQUE))
                .isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void aRampMustHoldAtItsFastEnd() {
        Sizing sizing = size(tables, FALLING, segments(ramp(5, 100, 350, 80), ramp(5, 350, 100, 0)));

        assertThat(status(sizing, MOTOR_PEAK_TORQUE)).isEqualTo(Status.FAIL);
        assertThat(limit(sizing, MOTOR_PEAK_TORQUE)).isCloseTo(8, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"75, 225, 5, FAIL", "225, 300, 7, PASS", "0, 75, 7, PASS"})
    void aDipCountsWhereARampCrossesIt(double from, double to, double peak, Status expected) {
        Sizing sizing = size(tables, DIPPING, segments(ramp(5, from, to, 6 * 9.7), ramp(5, to, from, 0)));

        assertThat(status(sizing, MOTOR_PEAK_TORQUE)).isEqualTo(expected);
        assertThat(limit(sizing, MOTOR_PEAK_TORQUE)).isCloseTo(peak, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"53, PASS", "54, UNVERIFIED"})
    void aLongStretchMustHoldAtItsOwnSpeed(double torque, Status expected) {
        // At 350 rpm the curve gives 5.5 · 9.7 = 53.35 Nm for good.
        Sizing sizing = size(tables, FALLING, segments(run(660, 350, torque), run(36_000, 20, 1)));

        assertThat(status(sizing, MOTOR_RMS_TORQUE)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"6000, PASS", "3000, UNVERIFIED"})
    void aRowProvesAPeakForItsOwnWindingOnly(double winding, Status expected) {
        Sizing sizing = Sizer.of(tables, duty(segments(run(1, 100, 230)))).check(tables.drive(TWO_WINDINGS), winding);

        assertThat(status(sizing, MOTOR_PEAK_TORQUE)).isEqualTo(expected);
    }

    @Test
    void theLimitLinesEndAtTheGearUnitsSpeedInTheHeat() {
        // n1maxZB is 4500 rpm, and fB_T 1.25 at 40 °C.
        Sizing sizing = size(tables, FALLING, segments(run(1, 100, 5)) + ", ambient_C: 40");

        assertThat(sizing.limitLines().get(0).points()).last().isEqualTo(new LimitLine.Point(4500 / 1.25 / 10, 0));
    }
}
