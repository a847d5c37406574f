package gearfit.verdict;

import static gearfit.cli.Run.gearfit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Untidy inputs that look like a yes, through the command line. */
class UntidySamplesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/gearfit/verdict");
    private static final String DRIVE = "P422_0160 LM402U";

    @TempDir
    Path folder;

    @Test
    void aHoistThatIsHeldByABrakeNeedsOne() throws IOException {
        Path duty = SAMPLES.resolve("hoist-held-by-brake.yaml");
        JsonNode without = check("PHA522F0350 EZ401U", duty).json();
        Run with = check("PHA522F0350 EZ401U", duty, "--brake");
        Path byMotor = Files.writeString(
                folder.resolve("motor.yaml"), Files.readString(duty).replace("brake", "motor"));

        assertThat(without.get("verdict").asText()).isEqualTo("fail");
        assertThat(without.get("governing").asText()).isEqualTo("brake");
        assertThat(with.exit()).isZero();
        assertThat(with.json().at("/to_confirm/0/id").asText()).isEqualTo("brake-torque");
        assertThat(with.json().at("/to_confirm/0/value").asDouble()).isCloseTo(150 * 9.81 * 0.08 / 35, within(1e-9));
        assertThat(with.json().at("/to_confirm/0/unit").asText()).isEqualTo("Nm");
        assertThat(check("PHA522F0350 EZ401U", byMotor).json().get("verdict").asText())
                .isEqualTo("fail");
    }

    @Test
    void whatIsToBeConfirmedStandsRightUnderTheVerdict() {
        List<String> lines = gearfit("check", DRIVE, SAMPLES.resolve("clean.csv"))
                .out()
                .lines()
                .toList();

        assertThat(lines.get(0)).startsWith("PASS");
        assertThat(lines.get(2)).isEqualTo("To confirm:");
    }

    @ParameterizedTest
    @CsvSource({"P422_0160 LM402U, speed-jump.yaml, speed-jump", "PHA422F0500 EZ301U, two-fast-hours.yaml, long-stretch"
    })
    void whatAMeanWouldHideIsUnverified(String code, String file, String id) {
        Run run = check(code, SAMPLES.resolve(file));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().get("verdict").asText()).isEqualTo("unverified");
        assertThat(run.json().at("/remarks/0/id").asText()).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            impossible-inertia.yaml | --json | at least 2.5 kg·m²
            scope-shifted-names.csv | --json | 6 names over 5 columns
            motor-side-torque.csv   | --json | Give the ratio
            current-as-torque.csv   | --sample-time 0.05 --column torque=X_CurrentFeedback | a current is no torque
            """)
    void whatCannotBeTakenAsItStandsIsRefused(String file, String options, String message) {
        Run run = gearfit(
                Stream.concat(Stream.of("check", DRIVE, SAMPLES.resolve(file)), Stream.of(options.split(" ", -1)))
                        .toArray());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(file, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set-beside-actual.csv    | --as trace | 300
            scope-full-timestamp.csv | --set load_torque_Nm=20 --set load_inertia_kgm2=2 | 145.65
            scope-shifted-names.csv  | --column speed=2 --column torque=4 | 100
            motor-side-torque.csv    | --scale torque=5 | 100
            current-as-torque.csv    | --sample-time 0.05 --column torque=3 --scale torque=20 | 100
            """)
    void aTraceGivesItsTruePeak(String file, String options, double peak) {
        Run run = check(DRIVE, SAMPLES.resolve(file), options.split(" ", -1));

        assertThat(run.json().get("checks"))
                .filteredOn(check -> check.get("id").asText().equals("acceleration-torque"))
                .singleElement()
                .satisfies(check -> assertThat(check.get("actual").asDouble()).isCloseTo(peak, within(0.01)));
        assertThat(run.json().get("notes").toString()).contains("21 samples over 1 s");
        assertThat(run.exit()).as("M2acc is 120 Nm").isEqualTo(peak > 120 ? 1 : 0);
    }

    @Test
    void anAbbreviatedHeadingIsTheQuantity() {
        assertThat(gearfit("offer", SAMPLES.resolve("quantity-heading.csv"), "-o", folder.resolve("offer.pdf"))
                        .out())
                .contains("6 ×");
    }

    @ParameterizedTest
    @CsvSource({
        "small-bore, misfit, differs",
        "key-hits-rib, collision, not-drilled",
        "machine-in-metres, unverified, none",
        "wall-in-inches, unverified, not-drilled"
    })
    void aLayoutIsNotOk(String name, String status, String seat) {
        Run run = gearfit("layout", SAMPLES.resolve(name + ".json"), "--json");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().at("/drives/0/status").asText()).isEqualTo(status);
        assertThat(run.json().at("/drives/0/seat/status").asText()).isEqualTo(seat);
    }

    @ParameterizedTest
    @CsvSource({"machine-in-metres, metres.obj, m", "wall-in-inches, wall-inch.obj, inch"})
    void withItsUnitStatedTheMeshCollides(String name, String mesh, String unit) throws IOException {
        Files.copy(SAMPLES.resolve("plate.obj"), folder.resolve("plate.obj"));
        Files.copy(SAMPLES.resolve(mesh), folder.resolve(mesh));
        String stated = Files.readString(SAMPLES.resolve(name + ".json"))
                .replace(mesh + '"', mesh + "\", \"unit\": \"" + unit + '"');

        assertThat(gearfit("layout", Files.writeString(folder.resolve("layout.json"), stated), "--json")
                        .json()
                        .at("/drives/0/status")
                        .asText())
                .isEqualTo("collision");
    }

    private static Run check(String code, Path duty, String... options) {
        return gearfit(Stream.concat(Stream.of("check", code, duty, "--json"), Stream.of(options))
                .toArray());
    }
}
