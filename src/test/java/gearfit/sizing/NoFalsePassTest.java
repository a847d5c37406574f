package gearfit.sizing;

import static gearfit.sizing.CheckKind.ACCELERATION_TORQUE;
import static gearfit.sizing.CheckKind.EMERGENCY_TORQUE;
import static gearfit.sizing.CheckKind.EQUIVALENT_TORQUE;
import static gearfit.sizing.CheckKind.MEAN_INPUT_SPEED;
import static gearfit.sizing.CheckKind.MOTOR_RMS_TORQUE;
import static gearfit.sizing.CheckKind.MOTOR_SPEED;
import static gearfit.sizing.CheckKind.RADIAL_FORCE;
import static gearfit.sizing.CheckKind.THERMAL_TORQUE;
import static gearfit.sizing.Sizings.P422;
import static gearfit.sizing.Sizings.actual;
import static gearfit.sizing.Sizings.finding;
import static gearfit.sizing.Sizings.limit;
import static gearfit.sizing.Sizings.ramp;
import static gearfit.sizing.Sizings.reason;
import static gearfit.sizing.Sizings.rest;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.status;
import static gearfit.sizing.Sizings.text;
import static gearfit.sizing.Sizings.toConfirm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.sizing.form.Default;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the data cannot decide does not pass. */
class NoFalsePassTest {
    private static final String EASY = segments(run(1, 50, 5));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P422_0160 LM401U    | ambient_C: 40.1       | ambient temperature of 0 to 40 °C
            P422_0160 LM401U    | ambient_C: -0.1       | ambient temperature of 0 to 40 °C
            P422_0160 LM401U    | altitude_m: 1001      | altitude of 1000 m
            P422_0160 LM401U    | emergency_stop_s: 0.1 | without load_inertia_kgm2
            P422SPR0160 LM401U  | name: keyed           | shaft G only
            P422 LM401U         | name: no ratio        | The code has no ratio. Rated ratios: 12, 16
            P422_0170 LM401U    | name: unlisted        | No rating row has the ratio 17
            P431SGSS0100 EZ402U | name: no rows         | no rating row for P431 with EZ402U
            PHQ731_K202_ EZ401U | name: no rows         | no rating row for PHQ731_K202
            """)
    void isUnverifiedWithItsReason(String code, String setting, String reason) {
        Sizing sizing = size(code, EASY + ", " + setting);
        assertThat(sizing.verdict()).isEqualTo(Status.UNVERIFIED);
        assertThat(text(sizing.obstacles().stream()
                        .flatMap(check -> check.reason().stream())
                        .toList()))
                .contains(reason);
    }

    @Test
    void theEdgesOfTheTablesHold() {
        assertThat(size(P422, EASY + ", ambient_C: 40, altitude_m: 1000").verdict())
                .isEqualTo(Status.PASS);
        assertThat(size(P422, EASY + ", ambient_C: 0, hours_per_day: 24").verdict())
                .isEqualTo(Status.PASS);
    }

    @Test
    void doubtDoesNotSoftenAFail() {
        assertThat(size("P422SPR0160 LM401U", segments(run(1, 50, 70)) + ", ambient_C: 50")
                        .obstacles())
                .filteredOn(check -> check.kind() == ACCELERATION_TORQUE)
                .extracting(Check::status)
                .containsExactly(Status.FAIL);
    }

    @Test
    void anUnratedDriveShowsItsDemandAndChecksItsShaft() {
        Sizing sizing =
                size("P431SGSS0100 EZ402U", segments("{time_s: 1, speed_rpm: 50, torque_Nm: 5, radial_N: 4501}"));
        assertThat(actual(sizing, MEAN_INPUT_SPEED)).isEqualTo(500);
        assertThat(status(sizing, RADIAL_FORCE)).isEqualTo(Status.FAIL);
        assertThat(sizing.verdict()).isEqualTo(Status.FAIL);
        assertThat(sizing.limitLines()).isEmpty();
    }

    @Test
    void holdingAtStandstillHasNoMeanButItsPeaksCount() {
        Sizing holding = size(P422, segments(run(10, 0, 20)));
        assertThat(holding.obstacles()).extracting(Check::kind).containsExactly(EQUIVALENT_TORQUE);
        assertThat(holding.verdict()).isEqualTo(Status.UNVERIFIED);
        assertThat(finding(holding, "duty_cycle_percent")).isEqualTo(100);
        assertThat(status(size(P422, segments(run(10, 0, 36))), MOTOR_RMS_TORQUE))
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aSpeedJumpIsSaidAndWithInertiaCannotPass() {
        String atTheWrap = segments(ramp(1, 0, 50, 5), run(1, 50, 5));
        assertThat(toConfirm(size(P422, atTheWrap))).contains("The speed jumps by 50 rpm");
        Sizing heavy = size(P422, atTheWrap + ", load_inertia_kgm2: 0.1");
        assertThat(heavy.verdict()).isEqualTo(Status.UNVERIFIED);
        assertThat(reason(heavy, ACCELERATION_TORQUE)).contains("speed jumps");
        String closed = segments(ramp(1, 0, 50, 5), ramp(1, 50, 0, 5)) + ", load_inertia_kgm2: 0.1";
        assertThat(size(P422, closed).verdict()).isEqualTo(Status.PASS);
    }

    @Test
    void aStatedModeMilderThanTheCycleDoesNotDecide() {
        // 7200 reversals an hour make fB_op 1.8, and the limit 64.99 / 1.8 = 36.1 Nm.
        String cycle = segments(run(0.5, 50, 40), run(0.5, -50, -40));
        for (String stated : new String[] {"mode: cyclic", "load_changes_per_hour: 1000"}) {
            Sizing sizing = size("PE412_0160 LM402U", cycle + ", " + stated);
            assertThat(limit(sizing, EQUIVALENT_TORQUE)).isCloseTo(64.99, within(1e-9));
            assertThat(status(sizing, EQUIVALENT_TORQUE)).isEqualTo(Status.UNVERIFIED);
            assertThat(text(sizing.notes())).contains("but the cycle");
        }
        assertThat(status(size("PE412_0160 LM402U", cycle), EQUIVALENT_TORQUE)).isEqualTo(Status.FAIL);
    }

    @Test
    void aLongRestDoesNotHideAHotQuarterOfAnHour() {
        Sizing sizing = size(P422, segments(run(900, 100, 60), rest(9100)));
        assertThat(actual(sizing, THERMAL_TORQUE)).isCloseTo(18, within(1e-9));
        assertThat(status(sizing, THERMAL_TORQUE)).isEqualTo(Status.UNVERIFIED);

        assertThat(reason(sizing, THERMAL_TORQUE)).contains("worst 10 min, with 60 Nm");
        assertThat(status(sizing, MOTOR_RMS_TORQUE)).isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void beyondTheRatedSpeedTheContinuousTorqueIsUnknown() {
        Sizing sizing = size(P422, segments(run(1, 200, 5)));
        assertThat(sizing.obstacles())
                .extracting(Check::kind)
                .containsExactlyInAnyOrder(MOTOR_SPEED, THERMAL_TORQUE, MOTOR_RMS_TORQUE);
        assertThat(sizing.verdict()).isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void lossesThatUseUpTheThermalLimitFailEvenWithoutTorque() {
        // K = 0.95 - 0.011 · 4.5³ < 0.
        assertThat(status(size("P321_0030 LM402U", segments(run(1, 1500, 0))), THERMAL_TORQUE))
                .isEqualTo(Status.FAIL);
    }

    @Test
    void theLargestValuesFailWithoutOverflow() {
        String keys =
                segments("{time_s: 0.000001, speed_rpm: -1e9, end_speed_rpm: 1e9, torque_Nm: 1e9, radial_N: 1e9}");
        Sizing sizing = size(P422, keys + ", load_inertia_kgm2: 1e9, x2_mm: 1e9");
        assertThat(sizing.verdict()).isEqualTo(Status.FAIL);
        assertThat(sizing.checks())
                .allSatisfy(check -> assertThat(check.actual().orElse(0)).isFinite());
    }

    @Test
    void whatIsLeftOutIsShown() {
        Sizing sizing = size(P422, EASY);
        assertThat(sizing.defaults())
                .extracting(Default::key)
                .contains("hours_per_day", "ambient_C", "altitude_m", "mode", "load_changes_per_hour", "x2_mm", "y2_mm")
                .contains("load_inertia_kgm2", "emergency_torque_Nm", "radial_N", "axial_N");
        assertThat(toConfirm(sizing)).contains("no force on the shaft", "voltage limit");
        assertThat(status(sizing, EMERGENCY_TORQUE)).isEqualTo(Status.NOT_APPLICABLE);
    }
}
