package gearfit.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void fullDiskLeavesTheOlderFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("drive.step"), "older");

        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(EnvironmentException.class)
                .hasMessageContainingAll("drive.step", "No space left", "Free some space");

        assertThat(file).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("drive.step");
    }

    @Test
    void oneUnwritablePathKeepsEveryFileOfTheSetAsItWas() throws IOException {
        Path first = Files.writeString(folder.resolve("a.step"), "older");
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        files.put(first, out -> out.write('x'));
        files.put(folder.resolve("missing/b.stl"), out -> out.write('x'));

        assertThatThrownBy(() -> OutputFile.writeAll(files)).hasMessageContaining("folder does not exist");

        assertThat(first).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("a.step");
    }

    @Test
    void folderIsNeverReplacedByFile() throws IOException {
        Path taken = Files.createDirectory(folder.resolve("drive.step"));

        assertThatThrownBy(() -> OutputFile.write(taken, out -> out.write('x'))).hasMessageContaining("is a folder");

        assertThat(taken).isDirectory();
    }
}
