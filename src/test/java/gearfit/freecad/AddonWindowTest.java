package gearfit.freecad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** FreeCAD's window loads the add-on from the Mod folder, and the add-on finds gearfit by the installer's record. */
class AddonWindowTest {
    private static final String BODY_COLOURS = "[\"363a40\",\"565b63\",\"c3c8ce\"]";

    @TempDir
    Path home;

    @Test
    void theCommandsWorkAndTheDocumentStillShowsItsDriveAfterUninstalling() throws IOException {
        Addon addon = Addon.in(ModFolder.of("Linux", Map.of("FREECAD_USER_HOME", home.toString()), home));
        addon.install();
        JsonNode seen = tour();
        assertThat(seen.get("installed").asBoolean()).isTrue();
        assertThat(seen.get("refusal").asText()).contains("P231 takes EZ2 and EZ3 motors");
        assertThat(seen.get("colours")).hasToString(BODY_COLOURS);
        assertThat(seen.get("warning").asText()).contains("The bore is Ø72 mm");
        assertThat(seen.get("flipped").asDouble()).isCloseTo(-1, within(1e-9));
        assertThat(seen.get("report").asText()).contains("Drive: collision", "collides with Machine: Guard");
        assertThat(seen.get("code")).isEqualTo(seen.get("chosen"));
        assertThat(seen.get("message").asText()).contains("winding");
        assertThat(seen.get("undone")).hasToString("[\"P431SGSS0100 EZ402U\",\"P431SGSS0100 EZ402U\",true]");
        assertThat(seen.get("outOfDate"))
                .hasSize(1)
                .allMatch(colour -> colour.asText().startsWith("e"));
        assertThat(seen.get("alpha").asDouble()).isEqualTo(0.5);
        assertThat(seen.get("german")).hasToString("[\"Antrieb einfügen\",\"Hüllkörper\",true]");
        assertThat(seen.get("program").asText()).isEqualTo("my-gearfit");

        addon.uninstall();
        assertThat(addon.folder()).doesNotExist();
        seen = tour();
        assertThat(seen.get("installed").asBoolean()).isFalse();
        assertThat(seen.get("colours")).hasToString(BODY_COLOURS);
        assertThat(seen.get("drawn").asDouble()).isCloseTo(259.5, within(0.1));
    }

    private JsonNode tour() throws IOException {
        Path freecad = ForeignTool.named("freecad").program();
        Path duty = Path.of("examples/duties/gantry-axis.json").toAbsolutePath();
        // The start page would load a web engine.
        Files.writeString(home.resolve("user.cfg"), """
                <FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
                <FCParamGroup Name="General"><FCText Name="AutoloadModule">NoneWorkbench</FCText></FCParamGroup>
                </FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
                """);
        Map<String, String> environment = Map.of(
                "FREECAD_USER_HOME", home.toString(),
                "HOME", home.toString(),
                "GEARFIT_PROGRAM", "",
                "GEARFIT_TEST_DUTY", duty.toString(),
                "PYTHONDONTWRITEBYTECODE", "");
        Path script = home.resolve("window_tour.FCMacro");
        Files.write(script, Files.readAllBytes(AddonInFreeCadTest.SCRIPTS.resolve("window_tour.py")));
        String printed = ForeignTool.named("xvfb-run").runWith(environment, "-a", "timeout", "300", freecad, script);
        JsonNode seen = new ObjectMapper().readTree(home.resolve("window.json").toFile());
        assertThat(seen.path("error").asText()).as(printed).isEmpty();
        return seen;
    }
}
