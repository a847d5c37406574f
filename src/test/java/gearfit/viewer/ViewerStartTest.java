package gearfit.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.cli.Run;
import gearfit.testing.ForeignTool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** The command in a process of its own, since JavaFX starts once in each. */
class ViewerStartTest {
    @TempDir
    Path folder;

    @Test
    void withoutADisplayItSaysWhatToDo() throws Exception {
        ForeignTool.require(System.getProperty("os.name").equals("Linux"), "Linux");
        ProcessBuilder builder = gearfit(List.of(), "view");
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));

        assertThat(builder.start().waitFor()).isEqualTo(3);
        assertThat(Files.readAllLines(log()))
                .singleElement()
                .asString()
                .startsWith("error: There is no display")
                .contains("ssh -X");
    }

    @Test
    void withoutThreeDItSaysSoAndStaysOpen() throws Exception {
        OpenWindow.start();
        Process process = gearfit(List.of("-Dprism.order=sw"), "view").start();
        try {
            WaitForAsyncUtils.waitFor(
                    90,
                    TimeUnit.SECONDS,
                    () -> !process.isAlive() || Files.readString(log()).endsWith("\n"));
            assertThat(Files.readAllLines(log()))
                    .singleElement()
                    .asString()
                    .startsWith("warning: This display has no 3D")
                    .contains("libgl1-mesa-dri");
            assertThat(process.isAlive()).isTrue();
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void otherCommandsLoadNoJavaFx() throws Exception {
        Process process = gearfit(
                        List.of("-verbose:class"),
                        "model",
                        "P431 EZ402U",
                        "-o",
                        folder.resolve("a.step").toString())
                .start();

        assertThat(process.waitFor()).isZero();
        assertThat(log()).content().contains(" gearfit.export.").doesNotContain(" javafx.", " com.sun.javafx.");
    }

    @Test
    void badArgumentsAreRefusedBeforeAnyWindow() {
        assertThat(Run.gearfit("view", "P231", "EZ701U").err()).contains("P231 takes EZ2 and EZ3 motors");
        Run missing = Run.gearfit("view", folder.resolve("none.json"));
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(missing.err()).contains("none.json");
    }

    private Path log() {
        return folder.resolve("log");
    }

    private ProcessBuilder gearfit(List<String> options, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options);
        command.addAll(
                List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), "gearfit.cli.Main"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log().toFile());
        builder.environment().put("XDG_CONFIG_HOME", folder.toString());
        builder.environment().keySet().removeAll(List.of("GEARFIT_DEBUG", "JAVA_TOOL_OPTIONS"));
        return builder;
    }
}
