package gearfit.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example files of format 1, as they were released, must open, and give their exit codes and JSON keys. */
class ReleasedFilesTest {
    private static final Path FILES = Recorded.FOLDER.resolve("format-1");

    /** Words are parted by commas; FILES stands for the fixtures' folder. */
    private static final List<String> REPORTS = List.of(
            "list",
            "info,P422_0160 LM402U",
            "info,PHA522F0250 EZ401U,--brake",
            "info,P431SGSS0100 EZ402U,--tables,FILES/tables",
            "check,P422_0160 LM402U,FILES/duties/gantry-axis.json",
            "check,P422_0160 LM401U,FILES/duties/gantry-axis.json",
            "check,PE412_0160 LM402U,FILES/duties/gantry-axis.json",
            "select,FILES/duties/gantry-axis.json,--max-length,50",
            "select,FILES/duties/gantry-axis.json,--layout,FILES/machine/layout.json,--drive,Y axis",
            "select,FILES/duties/gantry-axis.json,--layout,FILES/crowded-layout.json,--series,PE",
            "compare,P421_0040 LM403U,P431_0040 EZ404U",
            "compare,P421SGR0040 LM403U",
            "layout,FILES/machine/layout.json",
            "layout,FILES/crowded-layout.json");

    @Test
    void noExitCodeOrJsonKeyHasChanged() throws IOException {
        List<String> commands = new ArrayList<>(REPORTS);
        try (Stream<Path> duties = Files.list(FILES.resolve("duties"))) {
            duties.forEach(file -> commands.add("select,FILES/duties/" + file.getFileName()));
        }
        Set<String> lines = new TreeSet<>();
        for (String command : commands) {
            String[] words = (command.replace("FILES", FILES.toString()) + ",--json").split(",");
            Run run = Run.gearfit((Object[]) words);
            lines.add("exit " + run.exit() + ": " + command);
            addKeys(words[0] + " ", run.json(), lines);
        }

        Recorded.assertStillOffered("results.txt", lines);
    }

    @Test
    void theListAndTheTablesOpenWhole(@TempDir Path folder) {
        Run batch = Run.gearfit("batch", FILES.resolve("parts-list.csv"), "--out", folder);
        Run tables = Run.gearfit("tables", "check", FILES.resolve("tables"));

        assertThat(batch.exit()).isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("Lift axis.step", "Rotary table.step", "Conveyor.step", "Turner.step");
        assertThat(tables.exit()).isZero();
    }

    private static void addKeys(String path, JsonNode value, Set<String> into) {
        if (value.isArray()) {
            value.forEach(item -> addKeys(path + "[]", item, into));
        }
        value.properties().forEach(field -> {
            into.add("key " + path + "." + field.getKey());
            addKeys(path + "." + field.getKey(), field.getValue(), into);
        });
    }
}
