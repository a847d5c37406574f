package gearfit.sizing.duty;

import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.GANTRY;
import static gearfit.sizing.Sizings.P422;
import static gearfit.sizing.Sizings.duty;
import static gearfit.sizing.Sizings.refusal;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.input.Documents;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DutiesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            segments: [{time_s: 0, speed_rpm: 1, torque_Nm: 1}]      | segments[0].time_s: must be above 0
            segments: [{time_s: -1, speed_rpm: 1, torque_Nm: 1}]     | segments[0].time_s: must be above 0
            segments: [{time_s: 1, speed_rpm: .nan, torque_Nm: 1}]   | segments[0].speed_rpm
            segments: [{time_s: 1, speed_rpm: 1, torque_Nm: 1e200}]  | Check the value and its unit
            segments: [{time_s: 1, speed_rpm: 1}]                    | 'torque_Nm' is missing
            segments: [{time_s: 1, torque_Nm: 1}]                    | 'speed_rpm' is missing
            segments: [{time_s: 1, speed_rpm: 1, torque_Nm: 1, radial: 1}] | Did you mean 'radial_N'?
            segments: [5]                                            | expected keys with values
            segments: []                                             | the cycle is empty
            segments: [{time_s: 1}]                                  | the whole cycle is a rest
            name: x                                                  | the duty has no cycle
            OK, table: a.csv                                         | segments and table each give the cycle
            OK, moves: []                                            | moves need a mechanism
            OK, ambient: 30                                          | Did you mean 'ambient_C'?
            OK, hours_per_day: 25                                    | between 0 and 24 h
            OK, load_inertia_kgm2: -1                                | at least 0
            OK, load_inertia_kgm2: null                              | the number is missing
            OK, x2_mm: -30                                           | x2_mm: must be at least 0 mm
            OK, mode: fast                                           | Use continuous, cyclic or reversing
            OK, mounting_position: EL7                               | EL6
            OK, emergency_stop_s: 1, emergency_torque_Nm: 5          | Keep one
            OK, format: 2, warp: 9                                   | Update gearfit
            table: {file: nowhere.csv}                               | table.file: nowhere.csv
            """)
    void aFaultGetsOneClearMessage(String keys, String message) {
        assertThat(refusal(() -> duty(keys.replace("OK", segments(run(1, 1, 1))))))
                .singleElement()
                .asString()
                .contains("duty.yaml", message);
    }

    @Test
    void allFaultsComeTogether() {
        String keys =
                "ambient: 1, hours_per_day: 0, " + segments(run(0, 1, 1), run(1, 1, 1), "{time_s: x, sped_rpm: 1}");
        assertThat(refusal(() -> duty(keys))).hasSize(5);
    }

    @Test
    void settingsGoOverTheFilesOwn() {
        assertThat(Duties.read(GANTRY, Map.of("ambient_C", "35,5")).ambient()).isEqualTo(35.5);
        assertThat(refusal(() -> Duties.read(GANTRY, Map.of("ambiant_C", "1"))).get(0))
                .contains("'ambient_C'");
        assertThat(refusal(() -> Duties.read(GANTRY, Map.of("speed_column", "v")))
                        .get(0))
                .contains("has no table");
    }

    @Test
    void aTreeThatIsSavedAndReadAgainIsTheSameDuty() {
        Path file = Path.of("examples/duties/hoist.yaml");
        Duty saved = Duties.read(Documents.parse(Documents.read(file).toString(), "saved.json"), Path.of(""));
        assertThat(saved.cycle().segments()).isEqualTo(Duties.read(file).cycle().segments());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"gantry-axis.json", "toothed-belt.yaml", "rotary-table.json", "segments.csv", "scope-export.csv"
            })
    void damagedFilesGiveAResultOrAClearError(String name, @TempDir Path folder) throws IOException {
        byte[] sample = Files.readAllBytes(Path.of("examples/duties", name));
        Mutations.Outcome outcome = Mutations.fuzz(sample, 17, Integer.getInteger("gearfit.fuzz", 150), bytes -> {
            Duty duty = Duties.read(Files.write(folder.resolve(name), bytes));
            Sizing sizing = Sizer.of(BUILT_IN, duty).check(BUILT_IN.drive(P422));
            assertThat(sizing.checks())
                    .allSatisfy(check -> assertThat(check.actual().orElse(0)).isFinite());
            assertThat(sizing.notes()).isNotEmpty();
            assertThat(sizing.findings()).isNotEmpty();
        });
        assertThat(outcome.refused()).isPositive();
    }
}
