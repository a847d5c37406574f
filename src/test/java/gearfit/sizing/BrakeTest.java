package gearfit.sizing;

import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.duty;
import static gearfit.sizing.Sizings.figure;
import static gearfit.sizing.Sizings.ramp;
import static gearfit.sizing.Sizings.rest;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.topics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.cli.Run;
import gearfit.selection.Candidate;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.duty.Duty;
import gearfit.verdict.Topic;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrakeTest {
    /** i is 35; without brake the motor is 118.5 mm long, and 167 mm with one. */
    private static final Drive PLAIN = BUILT_IN.drive("PHA522F0350 EZ401U");

    private static final Drive BRAKED = PLAIN.with(DriveOptions.standard().withBrake(true));
    private static final String UP_AND_DOWN =
            "moves: [{distance_mm: 300, time_s: 2, payload_kg: 10, dwell_s: 9}, {distance_mm: -300, time_s: 2, dwell_s: 9}]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # the weight's torque in Nm, with the payload
            type: hoist, mass_kg: 40, drum_diameter_mm: 100                                     | 24.525
            type: hoist, mass_kg: 10, counterweight_kg: 40, drum_diameter_mm: 100               | 14.715
            type: rack-and-pinion, mass_kg: 40, pinion_diameter_mm: 100, incline_deg: -30       | 12.2625
            type: toothed-belt, mass_kg: 40, pulley_diameter_mm: 100, pretension_N: 9, incline_deg: 90 | 24.525
            """)
    void anAxisThatWouldFallNamesItsHoldingTorque(String mechanism, double torque) {
        Sizer byMotor = Sizer.of(BUILT_IN, duty("mechanism: {" + mechanism + "}, " + UP_AND_DOWN));
        Sizer byBrake = Sizer.of(BUILT_IN, duty("mechanism: {holding: brake, " + mechanism + "}, " + UP_AND_DOWN));

        assertThat(byMotor.check(PLAIN).verdict()).isEqualTo(Status.PASS);
        assertThat(figure(byMotor.check(PLAIN), Topic.NO_BRAKE)).isCloseTo(torque / 35, within(1e-9));
        assertThat(byBrake.check(PLAIN).verdict()).isEqualTo(Status.FAIL);
        assertThat(byBrake.check(PLAIN).governing().kind()).isEqualTo(CheckKind.BRAKE);
        assertThat(byBrake.check(BRAKED).verdict()).isEqualTo(Status.PASS);
        assertThat(figure(byBrake.check(BRAKED), Topic.BRAKE_TORQUE)).isCloseTo(torque / 35, within(1e-9));
        assertThat(topics(byMotor.check(BRAKED))).contains(Topic.BRAKE_TORQUE).doesNotContain(Topic.NO_BRAKE);
    }

    @Test
    void aLevelAxisSaysNothingOfABrake() {
        String there = String.join(", ", ramp(1, 0, 50, 20), ramp(1, 50, 0, -9), rest(1));
        String back = String.join(", ", ramp(1, 0, -50, -20), ramp(1, -50, 0, 9), rest(1));

        for (String level : List.of(
                segments(there, back),
                "mechanism: {type: rack-and-pinion, mass_kg: 40, pinion_diameter_mm: 100}, " + UP_AND_DOWN)) {
            assertThat(topics(size(PLAIN.code(), level))).doesNotContain(Topic.NO_BRAKE, Topic.BRAKE_TORQUE);
        }
    }

    @Test
    void segmentsShowAWeightAtStandstillOrOnTheWayDown() {
        assertThat(figure(size(PLAIN.code(), segments(run(1, 50, 40), run(2, 0, 35))), Topic.NO_BRAKE))
                .isCloseTo(1, within(1e-9));
        assertThat(figure(
                        size(PLAIN.code(), segments(run(1, 50, 80), rest(1), run(1, -50, 60), rest(1))),
                        Topic.NO_BRAKE))
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void aSelectionGivesEveryCandidateTheBrakeAndItsLength() {
        Sizer sizer = Sizer.of(
                BUILT_IN,
                duty("mechanism: {type: hoist, mass_kg: 40, drum_diameter_mm: 100, holding: brake}, " + UP_AND_DOWN));

        for (Criteria criteria : List.of(
                Criteria.any(),
                Criteria.any().withOptions(DriveOptions.standard().withBrake(false)))) {
            List<Candidate> found = Selection.of(sizer, criteria).candidates();
            assertThat(found).allMatch(candidate -> candidate.drive().options().brake());
            assertThat(found)
                    .filteredOn(candidate -> candidate.drive().code().equals(PLAIN.code()))
                    .isNotEmpty()
                    .allMatch(candidate -> candidate.length() == PLAIN.value("overall_length") + 167 - 118.5);
        }
    }

    @Test
    void theModelOfASelectionHasTheBrake(@TempDir Path folder) {
        Path model = folder.resolve("best.step");
        Run run = Run.gearfit("select", "examples/duties/hoist.yaml", "--model", model, "--json");

        assertThat(run.json().at("/candidates/0/brake").asBoolean()).isTrue();
        assertThat(model).content().contains(run.json().at("/candidates/0/code").asText() + " brake");
    }

    @Test
    void theBrakeMayAddWhatTheMotorHasToSpare() {
        // i 16, η 0.95, J1 1.8 kg·cm², proven peak 4.507 Nm; 1000 rpm/s at the output.
        Duty duty = duty(segments(ramp(0.1, 0, 100, 62), ramp(0.1, 100, 0, 0), rest(9)));
        double spare = (68.5 - 62) / (16 * 0.95) / (16 * 1000 / 9.55) * 1e4 - 1.8;
        Sizing sizing = Sizer.of(BUILT_IN, duty)
                .check(BUILT_IN.drive(Sizings.P422, DriveOptions.standard().withBrake(true)));

        assertThat(figure(sizing, Topic.BRAKE_INERTIA)).isCloseTo(spare, within(0.001));
    }
}
