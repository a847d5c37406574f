package gearfit.freecad;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModFolderTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"HOME", "XDG_DATA_HOME", "FREECAD_USER_HOME", "FREECAD_USER_DATA"})
    void agreesWithFreeCad(String variable) throws IOException {
        Map<String, String> environment = new HashMap<>(
                Map.of("HOME", home.toString(), "XDG_DATA_HOME", "", "FREECAD_USER_HOME", "", "FREECAD_USER_DATA", ""));
        environment.put(variable, Files.createDirectory(home.resolve("my data")).toString());
        Path ours = ModFolder.of("Linux", environment, home);
        Path script = Files.writeString(
                home.resolve("ask.py"), "import FreeCAD\nprint(f'<{FreeCAD.getUserAppDataDir()}Mod>', flush=True)\n");
        assertThat(ForeignTool.named("freecadcmd").runWith(environment, script)).contains("<" + ours + ">");
    }

    @Test
    void theOldFolderCountsUntilFreeCadHasMadeTheNewOne() throws IOException {
        Files.createDirectory(home.resolve(".FreeCAD"));
        assertThat(ModFolder.of("Linux", Map.of(), home)).isEqualTo(home.resolve(".FreeCAD/Mod"));
        Path data = Files.createDirectories(home.resolve(".local/share/FreeCAD"));
        assertThat(ModFolder.of("Linux", Map.of("FREECAD_USER_HOME", home + "/missing"), home))
                .isEqualTo(data.resolve("Mod"));
    }

    @Test
    void theNewestReleaseWithAFolderOfItsOwnWins() throws IOException {
        Path data = home.resolve(".local/share/FreeCAD");
        Files.createDirectories(data.resolve("v1-2"));
        Files.createDirectories(data.resolve("v1-10"));
        assertThat(ModFolder.of("Linux", Map.of(), home)).isEqualTo(data.resolve("v1-10/Mod"));
    }

    @Test
    void windowsAndMacOs() {
        assertThat(ModFolder.of("Windows 11", Map.of("APPDATA", home + "/Roaming"), home))
                .isEqualTo(home.resolve("Roaming/FreeCAD/Mod"));
        assertThat(ModFolder.of("Mac OS X", Map.of(), home))
                .isEqualTo(home.resolve("Library/Application Support/FreeCAD/Mod"));
    }
}
