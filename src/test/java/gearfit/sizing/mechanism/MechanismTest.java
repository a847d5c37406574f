package gearfit.sizing.mechanism;

import static gearfit.sizing.Sizings.duty;
import static gearfit.sizing.Sizings.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.duty.Duty;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MechanismTest {
    private static final double G = 9.81;

    /** 100 kg on a lever of 0.05 m, without losses: 5 Nm for each m/s². */
    private static final String IDEAL =
            "type: rack-and-pinion, mass_kg: 100, pinion_diameter_mm: 100, friction: 0, efficiency: 1";

    private static final String STROKE = "{distance_mm: 2000, speed_m_s: 1, acceleration_m_s2: 2, dwell_s: 1}";

    /** Yaskawa's published sizing example; its motor is our output. */
    @Test
    void thePublishedBallScrew() {
        Duty duty = axis(
                "type: ball-screw, mass_kg: 250, lead_mm: 10, screw_diameter_mm: 20, screw_length_mm: 1000,"
                        + " density_kg_m3: 7870, friction: 0.2, efficiency: 0.9, ratio: 2, inertia_kgm2: 0.40e-4",
                "{distance_mm: 275, speed_m_s: 0.25, ramp_time_s: 0.1, dwell_s: 0.3}");
        assertThat(duty.cycle().peakSpeed()).isCloseTo(3000, within(1e-6));
        assertThat(duty.cycle().segments().get(1).torque()).isCloseTo(0.43, within(0.005));
        assertThat(duty.loadInertia().orElseThrow()).isCloseTo(2.29e-4, within(0.005e-4));
        assertThat(duty.cycle().seconds()).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void aHelicalRackPushesAlongAndAcrossTheShaft() {
        Duty duty = duty("emergency_torque_Nm: 50, mechanism: {" + IDEAL
                + ", helix_deg: 30, process_force_N: 800}, moves: [" + STROKE + "]");
        Segment start = duty.cycle().segments().get(0);
        double separating = 1000 * Math.tan(Math.toRadians(20)) / Math.cos(Math.toRadians(30));
        assertThat(start.torque()).isCloseTo(50, within(1e-9));
        assertThat(start.axial()).isCloseTo(1000 / Math.sqrt(3), within(1e-9));
        assertThat(start.radial()).isCloseTo(Math.hypot(1000, separating), within(1e-9));
        assertThat(duty.y2()).isEqualTo(50);
        assertThat(duty.emergency().forces().orElseThrow().radial()).isCloseTo(start.radial(), within(1e-9));
        assertThat(duty.cycle().peakSpeed()).isCloseTo(60 / (Math.PI * 0.1), within(1e-9));
        assertThat(duty.cycle().segments().get(3).isRest()).isTrue();
    }

    @Test
    void onAnInclineLossesAddGoingUpAndDoNotHelpGoingDown() {
        List<Segment> cycle = axis(
                        "type: rack-and-pinion, mass_kg: 100, pinion_diameter_mm: 100, friction: 0.1, efficiency: 0.8, incline_deg: 30",
                        STROKE + ", " + STROKE.replace("2000", "-2000, payload_kg: 100"))
                .cycle()
                .segments();
        double weight = 100 * G / 2;
        double drag = 10 * G * Math.sqrt(0.75);
        assertThat(cycle.get(1).torque()).isCloseTo((weight + drag) * 0.05 / 0.8, within(1e-9));
        assertThat(cycle.get(3).torque()).isCloseTo(weight * 0.05, within(1e-9));
        assertThat(cycle.get(5).torque()).isCloseTo(2 * (weight - drag) * 0.05, within(1e-9));
        assertThat(cycle.get(5).startSpeed()).isNegative();
    }

    @Test
    void aBeltPullsWithItsPretensionEvenAtRest() {
        String belt =
                "type: toothed-belt, mass_kg: 48, belt_mass_kg: 2, pulley_diameter_mm: 80, pretension_N: 400, friction: 0, efficiency: 1";
        List<Segment> cycle = axis(belt, STROKE).cycle().segments();
        assertThat(cycle.get(0).torque()).isCloseTo(4, within(1e-9));
        assertThat(cycle.get(0).radial()).isCloseTo(900, within(1e-9));
        assertThat(cycle.get(3).radial()).isEqualTo(800);
        assertThat(axis(belt + ", support: own-bearings", STROKE)
                        .cycle()
                        .forces()
                        .peakRadial())
                .isZero();
    }

    @Test
    void aScrewOnTheGearUnitLoadsItWithItsThrust() {
        Cycle cycle = axis(
                        "type: ball-screw, mass_kg: 0, lead_mm: 10, screw_diameter_mm: 20, screw_length_mm: 500, support: gear-unit",
                        "{dwell_s: 1, process_force_N: 900}")
                .cycle();
        assertThat(cycle.peakTorque()).isCloseTo(1000 * 0.01 / (2 * Math.PI), within(1e-9));
        assertThat(cycle.forces().peakAxial()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void aRotaryTableIsADisc() {
        String table = "type: rotary-table, mass_kg: 40, table_diameter_mm: 1000";
        String index = "{angle_deg: 90, time_s: 1, profile: triangle, dwell_s: 1}";
        Duty upright = axis(table, index);
        assertThat(upright.loadInertia().orElseThrow()).isCloseTo(5, within(1e-9));
        assertThat(upright.cycle().peakTorque()).isCloseTo(5 * 2 * Math.PI, within(1e-9));
        assertThat(upright.cycle().peakSpeed()).isCloseTo(30, within(1e-9));
        assertThat(upright.cycle().forces().peakAxial()).isCloseTo(40 * G, within(1e-9));
        Segment held = axis(table + ", tilt_deg: 90, eccentricity_mm: 100", index)
                .cycle()
                .segments()
                .get(2);
        assertThat(held.torque()).isCloseTo(4 * G, within(1e-9));
        assertThat(held.radial()).isCloseTo(40 * G, within(1e-9));
        assertThat(held.axial()).isZero();
    }

    @Test
    void aConveyorDragsItsBeltToo() {
        Duty duty = axis(
                "type: conveyor, mass_kg: 90, belt_mass_kg: 10, drum_diameter_mm: 200, pretension_N: 0, friction: 0.3",
                "{profile: constant, speed_m_s: 0.5, time_s: 10}");
        assertThat(duty.cycle().peakTorque()).isCloseTo(30 * G * 0.1 / 0.9, within(1e-9));
        assertThat(duty.mode().id()).isEqualTo("continuous");
    }

    @Test
    void aHoistCarriesLoadAndCounterweight() {
        String hoist =
                "type: hoist, mass_kg: 300, counterweight_kg: 100, drum_diameter_mm: 200, falls: 2, efficiency: 1";
        List<Segment> cycle = axis(hoist, STROKE).cycle().segments();
        assertThat(cycle.get(0).torque()).isCloseTo((300 * (G + 2) - 100 * (G - 2)) / 2 * 0.1, within(1e-9));
        assertThat(cycle.get(0).radial()).isCloseTo((300 * (G + 2) + 100 * (G - 2)) / 2, within(1e-9));
        assertThat(cycle.get(1).startSpeed()).isCloseTo(2 * 60 / (Math.PI * 0.2), within(1e-9));
        assertThat(cycle.get(3).torque()).isCloseTo(10 * G, within(1e-9));
        assertThat(axis(hoist + ", holding: brake", STROKE)
                        .cycle()
                        .segments()
                        .get(3)
                        .isRest())
                .isTrue();
    }

    @Test
    void anEmergencyStopAddsTheLoadTorque() {
        Duty duty = duty(
                "emergency_stop_s: 0.1, mechanism: {" + IDEAL + ", process_force_N: 200}, moves: [" + STROKE + "]");
        assertThat(duty.emergency().torque().orElseThrow()).isCloseTo(50 + 10, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 2 m, given as                                                        | s    | m/s  | m/s²
            time_s: 3                                                              | 3    | 1    | 1
            time_s: 2, profile: triangle                                           | 2    | 2    | 2
            time_s: 2.5, ramp_time_s: 0.5                                          | 2.5  | 1    | 2
            time_s: 2.25, speed_m_s: 1                                             | 2.25 | 1    | 4
            speed_m_s: 1, ramp_time_s: 0.25                                        | 2.25 | 1    | 4
            speed_m_s: 1, acceleration_m_s2: 1, deceleration_m_s2: 2               | 2.75 | 1    | 2
            speed_m_s: 9, acceleration_m_s2: 2                                     | 2    | 2    | 2
            acceleration_m_s2: 8, profile: triangle                                | 1    | 4    | 8
            time_s: 3, profile: jerk-limited                                       | 3    | 1    | 2
            time_s: 3, profile: jerk-limited, jerk_time_s: 0.2                     | 3    | 1    | 1.25
            speed_m_s: 1, acceleration_m_s2: 2, profile: jerk-limited, jerk_m_s3: 20 | 2.6 | 1   | 2
            speed_m_s: 9, acceleration_m_s2: 1, profile: jerk-limited, jerk_time_s: 1 | 4  | 1   | 1
            """)
    void everyProfileCoversItsDistance(String move, double seconds, double speed, double acceleration) {
        Cycle cycle = axis(IDEAL, "{distance_mm: 2000, " + move + "}").cycle();
        double metresPerTurn = Math.PI * 0.1;
        assertThat(cycle.seconds()).isCloseTo(seconds, within(1e-9));
        assertThat(cycle.whole().meanSpeed() / 60 * seconds * metresPerTurn).isCloseTo(2, within(1e-9));
        assertThat(cycle.peakSpeed() / 60 * metresPerTurn).isCloseTo(speed, within(1e-9));
        assertThat(cycle.peakTorque()).isCloseTo(5 * acceleration, within(1e-9));
        assertThat(cycle.rhythm().speedJump()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance_mm: 100                                              | does not fix the move
            distance_mm: 0, time_s: 1                                     | needs a distance
            time_s: 1                                                     | 'distance_mm' is missing
            payload_kg: 1                                                 | nothing happens
            distance_mm: 100, time_s: 1, ramp_time_s: 0.6                 | longer than time_s
            distance_mm: 100, time_s: 1, speed_m_s: 0.1                   | above 0.1 and at most 0.2
            distance_mm: 100, time_s: 1, acceleration_m_s2: 5             | fixed without this
            distance_mm: 100, time_s: 1, jerk_time_s: 0.1                 | no use for it
            distance_mm: 100, speed_m_s: 1, ramp_time_s: 1                | further than the distance
            distance_mm: 100, speed_m_s: 1, acceleration_m_s2: 5, profile: jerk-limited | 'jerk_time_s' is missing
            angle_deg: 90, time_s: 1                                      | unknown key 'angle_deg'
            """)
    void aMoveThatDoesNotAddUpIsRefused(String move, String message) {
        assertThat(refusal(() -> axis(IDEAL, "{" + move + "}")))
                .singleElement()
                .asString()
                .contains("moves[0]", message);
    }

    @Test
    void faultsOfMechanismAndMovesComeTogether() {
        assertThat(refusal(() -> axis("type: hoist, mass_kg: -1, efficiency: 90", "{time_s: 0, distance_mm: 1}, {}")))
                .hasSize(5);
        assertThat(refusal(() -> axis("type: crank", STROKE)).get(0)).contains("rack-and-pinion", "hoist");
    }

    private static Duty axis(String mechanism, String moves) {
        return duty("mechanism: {" + mechanism + "}, moves: [" + moves + "]");
    }
}
