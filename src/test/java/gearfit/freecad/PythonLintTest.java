package gearfit.freecad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PythonLintTest {
    private static final String CONFIGURATION = "--config=src/build/flake8.ini";

    @Test
    void allPythonInTheRepositoryIsClean() {
        assertThat(ForeignTool.named("flake8").run(CONFIGURATION, ".")).isEmpty();
    }

    @Test
    void theLinterFindsFaults(@TempDir Path folder) throws IOException {
        ForeignTool flake8 = ForeignTool.named("flake8");
        Files.writeString(folder.resolve("bad.py"), "import os\nx = '" + "x".repeat(115) + "'\n");
        assertThatThrownBy(() -> flake8.run(CONFIGURATION, folder)).hasMessageContainingAll("F401", "121 > 120");
    }
}
