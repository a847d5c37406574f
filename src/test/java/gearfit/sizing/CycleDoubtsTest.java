package gearfit.sizing;

import static gearfit.sizing.Sizings.P422;
import static gearfit.sizing.Sizings.duty;
import static gearfit.sizing.Sizings.figure;
import static gearfit.sizing.Sizings.reason;
import static gearfit.sizing.Sizings.refusal;
import static gearfit.sizing.Sizings.rest;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.status;
import static gearfit.sizing.Sizings.topics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jumps, long stretches, defaults that decide, and figures that cannot be. The drive is {@link Sizings#P422}. */
class CycleDoubtsTest {
    /** What the rotor takes for each rpm/s at the output, in Nm. */
    private static final double ROTOR = 1.8e-4 * 16 / 9.55;

    /** The proven peak in Nm. */
    private static final double PEAK = 68.5 / (16 * 0.95);

    @ParameterizedTest
    @CsvSource({"0.99, UNVERIFIED", "1.01, PASS"})
    void aBurstMustLeaveTheRotorTimeToStartAndStop(double share, Status expected) {
        double needed = ROTOR * 2 * 100 / (PEAK - 10 / (16 * 0.95));

        for (int sign : new int[] {1, -1}) {
            Sizing sizing = size(P422, segments(run(share * needed, sign * 100, sign * 10), rest(5)));
            assertThat(sizing.verdict()).isEqualTo(expected);
            assertThat(topics(sizing).contains(Topic.SPEED_JUMP)).isEqualTo(expected != Status.PASS);
        }
    }

    @Test
    void aJumpGoesIntoTheShorterNeighbourThatMoves() {
        assertThat(size(P422, segments(run(5, 20, 5), run(0.005, 150, 5), run(5, 20, 5)))
                        .verdict())
                .isEqualTo(Status.UNVERIFIED);
        assertThat(size(P422, segments(run(5, 100, 5), rest(0.005))).verdict()).isEqualTo(Status.PASS);
    }

    @Test
    void jumpsThatHoldThePeakCanStillOverheatTheMotor() {
        // 200 rpm in 0.02 s take 3.0 Nm all the time, and M_op is 2.3 Nm.
        Sizing sizing = size(P422, segments(run(0.02, 100, 1), run(0.02, -100, -1)));

        assertThat(status(sizing, CheckKind.MOTOR_PEAK_TORQUE)).isEqualTo(Status.PASS);
        assertThat(status(sizing, CheckKind.MOTOR_RMS_TORQUE)).isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void aCycleInTheCataloguesStepsPassesAndNamesItsShortestRamp() {
        Sizing sizing = size(P422, segments(run(0.2, 60, 50), run(1, 120, 15), run(0.2, 60, -30), rest(1)));

        assertThat(sizing.verdict()).isEqualTo(Status.PASS);
        assertThat(figure(sizing, Topic.RAMP_TIME))
                .isCloseTo(1000 * ROTOR * 60 / (PEAK - 50 / (16 * 0.95)), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # eleven hard minutes, then ten easy hours
            PHA422F0500 EZ301U | MEAN_INPUT_SPEED          | speed_rpm: 92, torque_Nm: 1
            P422_0160 LM401U   | MOTOR_RMS_TORQUE          | speed_rpm: 10, torque_Nm: 37
            P422_0160 LM401U   | THERMAL_TORQUE            | speed_rpm: 180, torque_Nm: 33.5
            PE412_0160 LM402U  | EQUIVALENT_TORQUE         | speed_rpm: 10, torque_Nm: 67
            P422_0160 LM401U   | EQUIVALENT_RADIAL_FORCE   | speed_rpm: 180, torque_Nm: 1, radial_N: 3500
            P422_0160 LM401U   | EQUIVALENT_TILTING_MOMENT | speed_rpm: 180, torque_Nm: 1, radial_N: 3500
            P422_0160 LM401U   | AXIAL_FORCE               | speed_rpm: 180, torque_Nm: 1, axial_N: 1400
            PHA422F0280 EZ302U | AXIAL_FORCE               | speed_rpm: 50, torque_Nm: 1, axial_N: 2300
            """)
    void aLongStretchIsNotAveragedAway(String code, CheckKind kind, String hard) {
        String easy = run(36_000, 20, 1);
        Sizing sizing = size(code, segments("{time_s: 660, " + hard + "}", easy));

        assertThat(status(size(code, segments("{time_s: 660, " + hard + "}")), kind))
                .as("on its own")
                .isEqualTo(Status.FAIL);
        assertThat(status(sizing, kind)).isEqualTo(Status.UNVERIFIED);
        assertThat(reason(sizing, kind)).contains("worst 10 min");
        assertThat(status(size(code, segments("{time_s: 6, " + hard + "}", easy)), kind))
                .as("for seconds")
                .isEqualTo(Status.PASS);
    }

    @Test
    void aLongStretchCountsThoughOthersAreFasterOrStronger() {
        // At 180 rpm the thermal limit is 32.4 Nm, and at 10 rpm 35 Nm.
        Sizing sizing =
                size(P422, segments(run(1500, 10, 34.5), run(1500, 180, 33.5), run(1500, 185, 1), run(9000, 5, 1)));

        assertThat(status(sizing, CheckKind.THERMAL_TORQUE)).isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void aLongStretchCountsAcrossTheCyclesEndAndWhenItIsManyMoves() {
        String moves = String.join(", ", Collections.nCopies(160, run(1, 10, 37) + ", " + run(1, 11, 37)));

        assertThat(status(size(P422, segments(moves, rest(9000), moves)), CheckKind.MOTOR_RMS_TORQUE))
                .isEqualTo(Status.UNVERIFIED);
        assertThat(status(size(P422, segments(moves, rest(9000), moves, rest(9000))), CheckKind.MOTOR_RMS_TORQUE))
                .isEqualTo(Status.PASS);
    }

    @Test
    void aCycleThatRunsLongerThanItsDailyRunTimeDoesNotPassOnThat() {
        // M2N · S is 64.99 Nm, and fB_t 1.2 above 16 hours.
        assertThat(size("PE412_0160 LM402U", segments(run(600, 10, 60))).verdict())
                .isEqualTo(Status.PASS);
        assertThat(topics(size("PE412_0160 LM402U", segments(run(20 * 3600, 10, 60)))))
                .contains(Topic.STATED_MILDER);
    }

    @Test
    void aDefaultThatDecidesIsToBeConfirmed() {
        Function<String, List<String>> deciding = keys -> size("PE412_0160 LM402U", keys).toConfirm().stream()
                .filter(point -> point.topic() == Topic.DECIDING_DEFAULT)
                .map(Remark::place)
                .toList();

        assertThat(deciding.apply(segments(run(1, 10, 60)))).containsExactly("hours_per_day");
        assertThat(deciding.apply(segments(run(1, 10, 60)) + ", hours_per_day: 8"))
                .isEmpty();
        assertThat(deciding.apply(segments(run(1, 10, 40)))).isEmpty();
        // n1maxDB is 3400 rpm, and fB_T 1.25 at 40 °C.
        assertThat(deciding.apply(segments(run(1, 175, 5)))).containsExactly("ambient_C");
    }

    @Test
    void theLeverThatAPassAllowsIsNamed() {
        // M2k100 is 160 Nm, and z2 22 mm.
        Sizing sizing = size(P422, segments("{time_s: 1, speed_rpm: 10, torque_Nm: 5, radial_N: 3200}"));

        assertThat(figure(sizing, Topic.DECIDING_DEFAULT)).isCloseTo(160_000 / 3200.0 - 22, within(0.11));
    }

    @Test
    void aFurtherStageNeedsItsForces() {
        String keys =
                "mechanism: {type: rotary-table, mass_kg: 9, table_diameter_mm: 300, ratio: 3 X}, moves: [{angle_deg: 90, time_s: 2}]";

        assertThat(status(size(P422, keys.replace(" X", "")), CheckKind.RADIAL_FORCE))
                .isEqualTo(Status.UNVERIFIED);
        assertThat(size(P422, keys.replace(" X", ", radial_N: 0")).verdict()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: rotary-table, mass_kg: 40, table_inertia_kgm2: 1.4, eccentricity_mm: 200 | angle_deg: 90, time_s: 1 | at least 1.6 kg·m²
            type: rotary-table, mass_kg: 80, table_inertia_kgm2: 0          | angle_deg: 90, time_s: 1 | about the axis
            type: rotary-table, mass_kg: 80, table_diameter_mm: 0.8         | angle_deg: 90, time_s: 1 | diameter in mm
            type: hoist, mass_kg: 300, drum_diameter_mm: 0.2                | distance_mm: 1.5, time_s: 3 | at least 3 mm
            type: hoist, mass_kg: 9, drum_diameter_mm: 90, falls: 1.5       | distance_mm: 90, time_s: 1 | whole number
            type: hoist, mass_kg: 9, drum_diameter_mm: 90                   | distance_mm: -900, time_s: 0.5 | free fall
            type: ball-screw, mass_kg: 9, lead_mm: 5, screw_diameter_mm: 20, screw_length_mm: 900, density_kg_m3: 7.85 | distance_mm: 90, time_s: 1 | at least 500
            """)
    void whatPhysicsRulesOutIsRefused(String mechanism, String move, String message) {
        assertThat(refusal(() -> duty("mechanism: {" + mechanism + "}, moves: [{" + move + "}]")))
                .singleElement()
                .asString()
                .contains("duty.yaml", message);
    }

    @Test
    void aPointMassIsPossible() {
        assertThat(
                        duty("mechanism: {type: rotary-table, mass_kg: 10, table_inertia_kgm2: 2.5, eccentricity_mm: 500}, moves: [{angle_deg: 90, time_s: 1}]")
                                .loadInertia())
                .hasValue(2.5);
    }

    @Test
    void anEmergencyTorqueMustAtLeastHoldTheWeight() {
        String hoist =
                "mechanism: {type: hoist, mass_kg: 100, drum_diameter_mm: 100}, moves: [{distance_mm: 90, time_s: 1}], emergency_torque_Nm: ";

        assertThat(refusal(() -> duty(hoist + 49))).singleElement().asString().contains("takes 49.05 Nm");
        assertThat(duty(hoist + 50).emergency().torque()).hasValue(50);
    }

    @Test
    void aRunThatIsSplitIntoRowsIsTheSameRun() {
        assertThat(size(P422, segments(run(0.001, 100, 10), run(5, 100, 10), rest(5)))
                        .verdict())
                .isEqualTo(Status.PASS);
        assertThat(size(P422, segments(run(0.001, 100, 11), run(5, 100, 10), rest(5)))
                        .verdict())
                .isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void aRampNeedNotBeLongerThanTheStepThatPassedAsOne() {
        double allOfThePeak = PEAK * 16 * 0.95 - 1e-6;
        Sizing sizing =
                size(P422, segments(run(0.2, 60, 10), run(0.3, 120, allOfThePeak), run(0.2, 60, -10), rest(60)));

        assertThat(figure(sizing, Topic.RAMP_TIME)).isLessThanOrEqualTo(200);
    }

    /** 1700 N at 40 + z2 mm and 800 N at 40 mm are 169 Nm, against M2k100 = 160 Nm. Each force alone is less. */
    @Test
    void aStretchThatIsHardestOnlyInBothForcesIsFound() {
        String calm = "{'time_s': 5000, 'speed_rpm': 50, 'torque_Nm': 1}";
        String loaded = "{'time_s': 700, 'speed_rpm': 50, 'torque_Nm': 1, 'radial_N': %d, 'axial_N': %d}";
        String cycle = String.join(
                ", ",
                calm,
                loaded.formatted(1700, 800),
                calm,
                loaded.formatted(2000, 0),
                calm,
                loaded.formatted(0, 1000));

        assertThat(topics(size("P422_0160 LM401U", "'x2_mm': 40, 'y2_mm': 40, 'segments': [" + cycle + "]")))
                .contains(Topic.LONG_STRETCH);
    }

    @ParameterizedTest
    @CsvSource({"4", "80"})
    void twentyHoursOfRunningAreALongDayHoweverLongTheRest(double hoursOfRest) {
        assertThat(size("PE412_0160 LM402U", segments(run(20 * 3600, 10, 60), rest(hoursOfRest * 3600)))
                        .verdict())
                .isEqualTo(Status.UNVERIFIED);
    }
}
