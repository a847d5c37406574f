package gearfit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs Python in a headless FreeCAD, with settings of its own, so that the user's do not change the result. */
public final class FreeCad {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** freecadcmd exits with 0 whatever the script does, so the outcome goes through a file. */
    private static final String HARNESS = """
            import json, os, traceback
            folder = os.environ["GEARFIT_TEST_FOLDER"]
            with open(os.path.join(folder, "job.json"), encoding="utf-8") as source:
                job = json.load(source)
            outcome = {"reports": [], "error": ""}
            try:
                names = {"args": job["args"], "report": outcome["reports"].append, "__name__": "__main__"}
                exec(compile(job["script"], "<test script>", "exec"), names)
                text = json.dumps(outcome)
            except BaseException:
                text = json.dumps({"reports": [], "error": traceback.format_exc()})
            with open(os.path.join(folder, "outcome.json"), "w") as target:
                target.write(text)
            """;

    private FreeCad() {}

    /**
     * Runs a script, which finds the arguments as strings in {@code args} and calls {@code report(value)} with
     * anything that JSON can hold. Returns these values in order. The test fails if the script throws or FreeCAD dies.
     */
    public static List<JsonNode> run(String script, Object... arguments) {
        ForeignTool freecad = ForeignTool.named("freecadcmd");
        try {
            Path folder = Files.createTempDirectory("gearfit-freecad");
            try {
                return run(
                        freecad,
                        folder,
                        script,
                        Stream.of(arguments).map(Object::toString).toList());
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<JsonNode> run(ForeignTool freecad, Path folder, String script, List<String> arguments)
            throws IOException {
        JSON.writeValue(folder.resolve("job.json").toFile(), Map.of("script", script, "args", arguments));
        Path harness = Files.writeString(folder.resolve("gearfit_harness.py"), HARNESS);
        String home = folder.toString();
        String printed = freecad.runWith(Map.of("GEARFIT_TEST_FOLDER", home, "FREECAD_USER_HOME", home), harness);
        Path outcomeFile = folder.resolve("outcome.json");
        assertThat(outcomeFile)
                .as("FreeCAD did not finish the script. It printed:%n%s", printed)
                .exists();
        JsonNode outcome = JSON.readTree(outcomeFile.toFile());
        assertThat(outcome.get("error").asText())
                .as("The script failed. FreeCAD printed:%n%s", printed)
                .isEmpty();
        List<JsonNode> reports = new ArrayList<>();
        outcome.get("reports").forEach(reports::add);
        return reports;
    }
}
