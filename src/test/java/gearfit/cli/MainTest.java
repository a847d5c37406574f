package gearfit.cli;

import static gearfit.cli.Run.gearfit;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandIsListedAndHasHelpWithAnExample() {
        for (String name : Commands.NAMES) {
            Run run = gearfit(name, "--help");

            assertThat(run.exit()).as(name).isZero();
            assertThat(run.out()).containsPattern("Examples:\\s[\\s\\S]*gearfit " + name);
            assertThat(gearfit().out()).contains("  " + name + " ");
        }
    }

    @Test
    void misspeltCommandGetsTheNearest() {
        Run run = gearfit("modle", "P431 EZ402U");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean 'model'?");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException {
        Path script = Files.writeString(
                folder.resolve("completion.bash"), gearfit("completion").out());
        String ask = "source \"$0\"; COMP_WORDS=(gearfit \"$@\"); COMP_CWORD=$#; COMP_LINE=\"${COMP_WORDS[*]}\";"
                + " _complete_gearfit 2>/dev/null; echo \"${COMPREPLY[*]}\"";
        ForeignTool bash = ForeignTool.named("bash");

        assertThat(bash.run("-c", ask, script, "sel")).isEqualTo("select\n");
        assertThat(bash.run("-c", ask, script, "model", "--bra")).isEqualTo("--brake\n");
    }

    @Test
    void rehearsalRunsEachOfItsCommands() throws IOException {
        StringWriter errors = new StringWriter();

        boolean done = Rehearsal.run(folder, new PrintWriter(errors));

        assertThat(done).as("%s", errors).isTrue();
    }
}
