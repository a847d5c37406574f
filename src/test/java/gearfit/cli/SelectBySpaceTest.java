package gearfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.Gearfit;
import gearfit.catalogue.Drive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectBySpaceTest {
    private static final Path SAMPLE = Path.of("examples", "machine", "layout.json");
    private static final Path DUTY = Path.of("examples", "duties", "gantry-axis.json");

    @TempDir
    Path folder;

    @Test
    void theWinnerComesWithTheConnectorThatFitsAndSoDoesItsModel() {
        Path model = folder.resolve("winner.step");

        Run run = Run.gearfit(
                "select", DUTY, "--layout", SAMPLE, "--drive", "y axis", "--top", 1, "--model", model, "--json");

        JsonNode winner = run.json().at("/candidates/0");
        Drive drive = Gearfit.open().drive(winner.get("code").asText());
        assertThat(run.exit()).isZero();
        assertThat(winner.get("connector").asInt()).isZero();
        assertThat(winner.get("brake").asBoolean()).isTrue();
        assertThat(winner.get("min_distance_mm").asDouble()).isEqualTo(840 - 760 - drive.value("g") / 2);
        assertThat(winner.get("bore_matches").asText()).isEqualTo("no");
        assertThat(model).content().contains(drive.code() + " brake connector 0");
    }

    @Test
    void ifNoneFitsTheMissesSayWhatIsInTheWay() throws IOException {
        Path layout = Files.writeString(folder.resolve("layout.yaml"), """
                boxes: [{name: wall, min: [-500, -500, -500], max: [500, 500, -100]}]
                drives: [{code: P431 EZ402U}]
                """);

        Run run = Run.gearfit("select", DUTY, "--layout", layout, "--max-length", 210);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("none of them fits", "collides with wall");
    }

    @Test
    void thePlaceMustBeNamed() {
        assertThat(Run.gearfit("select", DUTY, "--layout", SAMPLE).err()).contains("--drive with 'X axis' or 'Y axis'");
        assertThat(Run.gearfit("select", DUTY, "--layout", SAMPLE, "--drive", "Z")
                        .err())
                .contains("no drive 'Z'");
        assertThat(Run.gearfit("select", DUTY, "--drive", "Z").exit()).isEqualTo(2);
    }

    @Test
    void theTableSaysWhichSeatEachCandidateNeeds() {
        Run run = Run.gearfit("select", DUTY, "--layout", SAMPLE, "--drive", "y axis", "--series", "PE", "--top", 1);

        // The catalogue gives PE5 a pilot Ø90 and holes on Ø108.
        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsPattern("(?m)^ +1 +PE5.* brake .*Ø90.*on Ø108$");
    }
}
