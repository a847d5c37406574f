package gearfit.sizing;

import static gearfit.sizing.CheckKind.ACCELERATION_TORQUE;
import static gearfit.sizing.CheckKind.AXIAL_FORCE;
import static gearfit.sizing.CheckKind.EQUIVALENT_TORQUE;
import static gearfit.sizing.CheckKind.MEAN_INPUT_SPEED;
import static gearfit.sizing.CheckKind.MOTOR_PEAK_TORQUE;
import static gearfit.sizing.CheckKind.MOTOR_RMS_TORQUE;
import static gearfit.sizing.CheckKind.MOTOR_SPEED;
import static gearfit.sizing.CheckKind.THERMAL_TORQUE;
import static gearfit.sizing.Sizings.P422;
import static gearfit.sizing.Sizings.actual;
import static gearfit.sizing.Sizings.duty;
import static gearfit.sizing.Sizings.finding;
import static gearfit.sizing.Sizings.limit;
import static gearfit.sizing.Sizings.ramp;
import static gearfit.sizing.Sizings.rest;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.status;
import static gearfit.sizing.Sizings.text;
import static gearfit.sizing.Sizings.toConfirm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule that differs between the series. The rows for P3G and PHQK and the motor curve are made up. */
class SeriesRulesTest {
    private static final String PE = "PE412_0160 LM402U";
    private static final String P3G = "P431SGSS0100 EZ402U";
    private static final String PHQK = "PHQ731SFSS0055 K202VF0115 EZ401U";
    private static final String CURVED = "P431SGSS0100 EZ404U";
    private static Catalogue tables;

    @BeforeAll
    static void addRows(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("mine.csv"), """
                300;45;50;1.5;1.2;P431_0100 EZ402U;100;200;10.00;10/1;4000;7000;1.7;4;9.0;7.5
                300;60;70;1.5;1.2;P431_0100 EZ404U;150;200;10.00;10/1;4000;7000;3.0;4;9.0;9.5
                47;165;177;1.1;2.5;PHQ731_0055 K202VF0115 EZ401U;500;1200;63.50;2921/46;3500;3100;6000;1.3;4;120;35
                """);
        Files.writeString(folder.resolve("curve.csv"), """
                motor,winding_rpm,speed_rpm,continuous_Nm,peak_Nm
                EZ404U,3000,0,8,14
                EZ404U,3000,2000,7,14
                EZ404U,3000,4000,5,6
                """);
        tables = Catalogue.withUserTables(folder);
    }

    @ParameterizedTest
    @CsvSource({
        // code, i, M2,0, M2N, a_th, eta, K0, e, position, a_thEL
        "P421_0040 LM403U, 4, 24, 24, 4.7, 0.97, 0.95, 3, EL5, 1",
        "P422_0160 LM401U, 16, 35, 36, 3.6, 0.95, 0.95, 3, EL1, 1",
        "PE411_0050 LM402U, 5, 22, 21, 4.9, 0.97, 0.95, 3, EL1, 1",
        PE + ", 16, 68, 67, 8.7, 0.95, 0.95, 3, EL1, 1",
        "PHA422F0280 EZ302U, 28, 44, 41, 2.0, 0.93, 0.93, 3, EL1, 1",
        P3G + ", 10, 50, 45, 1.5, 0.97, 0.95, 3, EL1, 1",
        PHQK + ", 63.5, 177, 165, 1.1, 0.93, 0.93, 2, EL2, 1",
        PHQK + ", 63.5, 177, 165, 1.1, 0.93, 0.93, 2, EL3, 1.1"
    })
    void thermalLimitAndEfficiency(
            String code,
            double i,
            double m20,
            double m2n,
            double aTh,
            double eta,
            double k0,
            double e,
            String el,
            double aThEl) {
        String keys = segments(run(1, 2400 / i, 10)) + ", ambient_C: 25, mounting_position: " + el;
        Sizing sizing = Sizer.of(tables, duty(keys)).check(tables.drive(code), 3000);
        double mop = (m20 + (m2n - m20) * 0.8) / (i * eta);
        double k = k0 - aTh / 1000 * aThEl * 1.1 * Math.pow(2.4, e);
        assertThat(limit(sizing, THERMAL_TORQUE)).isCloseTo(mop * i * k, within(1e-9));
        assertThat(actual(sizing, MOTOR_PEAK_TORQUE)).isCloseTo(10 / (i * eta), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "PHA321F0050 EZ301U, 0.96, 5",
        "P432_0200 EZ401U, 0.95, 20",
        "PHQ1041_0240 K713VF0100 EZ701U, 0.92, 240",
        "PHQ1241_0240 K914VF0100 EZ701U, 0.90, 240"
    })
    void efficiencyOfOtherStageCounts(String code, double eta, double ratio) {
        assertThat(actual(size(code, segments(run(1, 1, 10))), MOTOR_PEAK_TORQUE))
                .isCloseTo(10 / (ratio * eta), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({P422 + ", 20", PE + ", 20", "PHA422F0280 EZ302U, 20", P3G + ", 10", PHQK + ", 10"})
    void thermalCheckAppliesAboveHalfTheWindow(String code, double minutes) {
        double half = minutes * 30;
        assertThat(status(size(tables, code, segments(run(half, 10, 1), rest(9000))), THERMAL_TORQUE))
                .isEqualTo(Status.NOT_APPLICABLE);
        // The worst stretch spans the end of the cycle.
        Sizing wrapped = size(tables, code, segments(run(half / 2, 10, 1), rest(9000), run(half / 2 + 1, 10, 1)));
        assertThat(status(wrapped, THERMAL_TORQUE)).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({P422 + ", 20", PE + ", 20", "PHA422F0280 EZ302U, 20", P3G + ", 6", PHQK + ", 6"})
    void meanSpeedLeavesTheRestsOutFromTheThreshold(String code, double minutes) {
        double at = minutes * 60;
        String under = run(at - 1, 10, 1) + ", " + rest(at - 1);
        assertThat(finding(size(tables, code, segments(under)), "mean_speed_rpm"))
                .isCloseTo(5, within(1e-9));
        assertThat(finding(size(tables, code, segments(under, under, under)), "mean_speed_rpm"))
                .isCloseTo(5, within(1e-9));
        assertThat(finding(size(tables, code, segments(run(at, 10, 1), rest(at))), "mean_speed_rpm"))
                .isCloseTo(10, within(1e-9));
        String unlike = segments(run(at / 2, 10, 1), rest(at / 2), run(at / 2, -10, 1), rest(at / 2));
        assertThat(finding(size(tables, code, unlike), "mean_speed_rpm")).isCloseTo(10, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        P422 + ", 86.4, reversing, 9000, 1",
        "PHA322F0500 EZ301U, 43, reversing, 9000, 1",
        P3G + ", 54, reversing, 9000, 1",
        PE + ", 64.99, cyclic, 9000, 1",
        PE + ", 64.99, reversing, 1000, 1",
        PE + ", 64.99, reversing, 1001, 1.2",
        PE + ", 64.99, reversing, 2400, 1.4",
        PE + ", 64.99, reversing, 4000, 1.6",
        PE + ", 64.99, reversing, 4001, 1.8",
        PHQK + ", 412.5, continuous, 0, 1",
        PHQK + ", 412.5, cyclic, 0, 1.25",
        PHQK + ", 412.5, reversing, 0, 1.4"
    })
    void operatingFactor(String code, double rated, String mode, int changes, double factor) {
        String keys = segments(run(1, 10, 1)) + ", mode: " + mode + ", load_changes_per_hour: " + changes;
        assertThat(limit(size(tables, code, keys), EQUIVALENT_TORQUE)).isCloseTo(rated / factor, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        P422 + ", 69, 5000, 1",
        PE + ", 120, 5000, 1",
        "PHA422F0280 EZ302U, 130, 5000, 1",
        P3G + ", 100, 1000, 1",
        P3G + ", 100, 1001, 1.15",
        PHQK + ", 500, 1000, 1",
        PHQK + ", 500, 1001, 1.15"
    })
    void cycleFactorDividesTheAccelerationTorque(String code, double m2acc, int changes, double factor) {
        Sizing sizing = size(tables, code, segments(run(1, 10, 1)) + ", load_changes_per_hour: " + changes);
        assertThat(limit(sizing, ACCELERATION_TORQUE)).isCloseTo(m2acc / factor, within(1e-9));
        assertThat(text(sizing.notes()).contains("assumed that fB_ZB"))
                .isEqualTo(code.equals(P3G) || code.equals(PHQK));
    }

    @ParameterizedTest
    @CsvSource({"EL1, 3500", "EL2, 3500", "EL3, 3100", "el6, 3100"})
    void rightAngleSpeedGoesByPosition(String position, double speed) {
        Sizing sizing = size(tables, PHQK, segments(run(1, 10, 1)) + ", mounting_position: " + position);
        assertThat(limit(sizing, MEAN_INPUT_SPEED)).isEqualTo(speed);
        assertThat(actual(sizing, MEAN_INPUT_SPEED)).isCloseTo(10 * 2921.0 / 46, within(1e-9));
    }

    @Test
    void usersRowsPassAndAreNamed() {
        Sizing sizing = size(tables, P3G, segments(run(1, 100, 20)));
        assertThat(sizing.verdict()).isEqualTo(Status.PASS);
        assertThat(sizing.check(ACCELERATION_TORQUE)
                        .orElseThrow()
                        .origins()
                        .get(0)
                        .source())
                .isEqualTo(Source.USER);
        assertThat(text(sizing.notes())).contains("mine.csv, line 1");
    }

    @Test
    void aMotorCurveDecidesSpeedAndTorque() {
        // At 3500 rpm the curve gives 5.5 Nm for good and 8 Nm at its peak; i · η is 9.7.
        Sizing fast = size(tables, CURVED, segments(run(1, 350, 50)));
        assertThat(status(fast, MOTOR_SPEED)).isEqualTo(Status.PASS);
        assertThat(limit(fast, MOTOR_RMS_TORQUE)).isCloseTo(5.5, within(1e-9));
        assertThat(text(fast.notes())).contains("curve.csv").doesNotContain("no motor curve");
        assertThat(status(size(tables, CURVED, segments(run(1, 401, 5))), MOTOR_SPEED))
                .isEqualTo(Status.FAIL);

        String slowAndStrong = String.join(", ", ramp(1, 350, 100, 0), run(1, 100, 135), ramp(1, 100, 350, 0));
        assertThat(status(size(tables, CURVED, segments(slowAndStrong, run(1, 350, 77.5))), MOTOR_PEAK_TORQUE))
                .isEqualTo(Status.PASS);
        Sizing over = size(tables, CURVED, segments(slowAndStrong, run(1, 350, 77.7)));
        assertThat(status(over, MOTOR_PEAK_TORQUE)).isEqualTo(Status.FAIL);
        assertThat(limit(over, MOTOR_PEAK_TORQUE)).isCloseTo(8, within(1e-9));
    }

    @Test
    void limitLinesFollowTheCurve() {
        LimitLine peak =
                size(tables, CURVED, segments(run(1, 100, 5))).limitLines().get(0);
        assertThat(peak.kind()).isEqualTo(LimitLine.Kind.PEAK);
        assertThat(peak.points().get(0).torque()).isCloseTo(14 * 9.7, within(1e-9));
        assertThat(peak.points().get(peak.points().size() - 2).torque()).isCloseTo(6 * 9.7, within(1e-9));
        assertThat(peak.points()).last().isEqualTo(new LimitLine.Point(400, 0));
    }

    @Test
    void theFlangeSeriesTakesTheAxialForcesCubicMean() {
        String keys = segments("{time_s: 1, speed_rpm: 50, torque_Nm: 1, axial_N: X}", run(7, 50, 1));
        Sizing pha = size("PHA422F0280 EZ302U", keys.replace("X", "4000"));
        assertThat(actual(pha, AXIAL_FORCE)).isCloseTo(2000, within(1e-6));
        assertThat(status(pha, AXIAL_FORCE)).isEqualTo(Status.PASS);
        assertThat(toConfirm(pha)).contains("peak of 4000 N is over the limit of 2150 N");
        assertThat(actual(size(P422, keys.replace("X", "4000")), AXIAL_FORCE)).isEqualTo(4000);

        String blow = segments("{time_s: 1, speed_rpm: 0, torque_Nm: 1, axial_N: 4400}", run(7, 50, 1));
        assertThat(status(size("PHA422F0280 EZ302U", blow), AXIAL_FORCE)).isEqualTo(Status.UNVERIFIED);
    }
}
