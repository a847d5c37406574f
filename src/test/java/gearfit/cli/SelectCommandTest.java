package gearfit.cli;

import static gearfit.sizing.Sizings.GANTRY;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectCommandTest {

    @Test
    void tenAreShownUnlessMoreOrFewerAreAskedFor() {
        assertThat(candidates(Run.gearfit("select", GANTRY, "--json"))).hasSize(10);
        assertThat(candidates(Run.gearfit("select", GANTRY, "--json", "--top", 3)))
                .hasSize(3);
        JsonNode all = candidates(Run.gearfit("select", GANTRY, "--json", "--all"));
        assertThat(all).hasSize(250);
        assertThat(all.findValuesAsText("verdict")).containsOnly("pass");
        assertThat(all.get(0).fieldNames())
                .toIterable()
                .startsWith("code", "winding_rpm", "verdict", "mass_kg", "length_mm", "utilisation");
    }

    @Test
    void filtersCombine() {
        JsonNode found = candidates(Run.gearfit(
                "select",
                GANTRY,
                "--json",
                "--all",
                "--series",
                "p2g,PE",
                "--ratio",
                "10-16",
                "--max-backlash",
                "4,5"));
        assertThat(found).isNotEmpty().allSatisfy(each -> {
            assertThat(each.get("series").asText()).isEqualTo("P2G");
            assertThat(each.get("ratio").asDouble()).isBetween(10.0, 16.0);
            assertThat(each.get("backlash_arcmin").asDouble()).isLessThan(4.5);
        });
    }

    @Test
    void dutyToStepIsOneCommand(@TempDir Path folder) {
        Path file = folder.resolve("winner.step");
        Run run = Run.gearfit("select", GANTRY, "--json", "--brake", "--model", file);
        Path direct = folder.resolve("direct/winner.step");
        direct.getParent().toFile().mkdir();
        Run.gearfit("model", candidates(run).get(0).get("code").asText(), "--brake", "-o", direct);
        assertThat(file).hasSameBinaryContentAs(direct);
    }

    @Test
    void whenNothingPassesItSaysWhyAndWritesNoModel(@TempDir Path folder) {
        Run run =
                Run.gearfit("select", GANTRY, "--set", "emergency_torque_Nm=90000", "--model", folder.resolve("a.stl"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("none of 622", "Nearest misses", "Emergency-off torque: 90000 Nm", "P3G", "PHQK");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theUsersFileIsNamed() {
        Run run = Run.gearfit(
                "select", GANTRY, "--tables", "examples/tables", "--series", "P3G", "--set", "hours_per_day=8");
        assertThat(run.out()).contains("P431SGSS0100 EZ402U", "made-up-ratings.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "--top, 0, 1 or more",
        "--rank, price, inertia-ratio",
        "--series, PX, no series",
        "--ratio, 20-10, Swap",
        "--max-length, -5, above 0",
        "--max-length, NaN, not a number",
        "--min-reserve, 100, below 100",
        "--model, a.xyz, xyz"
    })
    void aBadOptionIsRefused(String option, String value, String message) {
        Run run = Run.gearfit("select", GANTRY, option, value);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void anInertiaRatioNeedsALoadInertia() {
        assertThat(Run.gearfit("select", "examples/duties/segments.csv", "--max-inertia-ratio", 5)
                        .err())
                .contains("load_inertia_kgm2");
    }

    private static JsonNode candidates(Run run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return run.json().get("candidates");
    }
}
