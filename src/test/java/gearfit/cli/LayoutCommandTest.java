package gearfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.input.text.UserFile;
import gearfit.mesh.MeshFile;
import gearfit.mesh.Soup;
import gearfit.testing.ForeignTool;
import gearfit.testing.FreeCad;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutCommandTest {
    private static final Path SAMPLE = Path.of("examples", "machine", "layout.json");
    private static final Path DUTY = Path.of("examples", "duties", "gantry-axis.json");

    @TempDir
    Path folder;

    @Test
    void theSampleHasOneAxisThatFitsAndOneThatCollides() {
        Run run = Run.gearfit("layout", SAMPLE, "--json");
        JsonNode x = run.json().at("/drives/0");
        JsonNode y = run.json().at("/drives/1");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).isEmpty();
        assertThat(x.get("status").asText()).isEqualTo("ok");
        assertThat(x.get("min_distance_mm").asDouble()).isEqualTo(160 - 70 - 98 / 2.0);
        assertThat(x.at("/nearest/obstacle").asText()).isEqualTo("gantry.obj: cabinet");
        assertThat(x.at("/nearest/to/0").asDouble()).isEqualTo(160);
        assertThat(x.at("/duty/verdict").asText()).isEqualTo("pass");
        assertThat(y.get("status").asText()).isEqualTo("collision");
        assertThat(y.at("/collisions/0/obstacle").asText()).isEqualTo("gantry.obj: cable tray");
        assertThat(y.at("/collisions/0/body").asText()).isEqualTo("motor");
        assertThat(y.at("/alternatives/0/connector").asInt()).isZero();
    }

    @Test
    void theManualShowsWhatTheSamplePrints() throws IOException {
        String manual = Files.readString(Path.of("docs", "layout.md"));

        assertThat(manual).contains(Run.gearfit("layout", SAMPLE).out().replace(System.lineSeparator(), "\n"));
    }

    @Test
    void theExitCodeIsZeroOnlyIfItFitsAndTheDutyPasses() throws IOException {
        Files.copy(DUTY, folder.resolve("duty.json"));
        String drive = "{'drives': [{'code': '%s', 'duty': 'duty.json'}]}";

        Run passing = Run.gearfit("layout", layout(drive.formatted("PHA421F0100 EZ402U")), "--json");
        assertThat(passing.exit()).isZero();
        assertThat(passing.json().at("/drives/0/min_distance_mm").isNull()).isTrue();
        for (String code : List.of("PHA321F0050 EZ301U", "P431SGSS0100 EZ402U")) {
            Run run = Run.gearfit("layout", layout(drive.formatted(code)), "--json");
            assertThat(run.json().at("/drives/0/status").asText()).isEqualTo("ok");
            assertThat(run.exit()).isEqualTo(1);
        }
    }

    @Test
    void missingAndTruncatedFilesAreReportedTogetherAndNothingIsWritten() throws IOException {
        Files.write(
                folder.resolve("cut.stl"),
                Arrays.copyOf(Soup.box(0, 0, 0, 9, 9, 9).binaryStl("solid"), 300));
        Path layout =
                layout("{'machine': ['gone.stl', 'cut.stl'], 'drives': [{'code': 'P431 EZ402U', 'duty': 'no.json'}]}");

        Run run = Run.gearfit("layout", layout, "-o", folder.resolve("a.step"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains("gone.stl: there is no such file", "cut.stl: the file is truncated", "no.json: there is no");
        assertThat(folder.resolve("a.step")).doesNotExist();
    }

    @Test
    void theMachinesMeshIsNeverOverwritten() throws IOException {
        byte[] frame = Soup.box(0, 0, 100, 900, 900, 900).binaryStl("");
        Path mesh = Files.write(folder.resolve("frame.stl"), frame);

        Run run = Run.gearfit(
                "layout", layout("{'machine': 'frame.stl', 'drives': [{'code': 'P431 EZ402U'}]}"), "-o", mesh);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(mesh).hasBinaryContent(frame);
    }

    @Test
    void theMachineIsInAMeshOnlyIfAskedFor() {
        Path glb = folder.resolve("all.glb");
        Run.gearfit("layout", SAMPLE, "-o", folder.resolve("drives.stl"));
        Run.gearfit("layout", SAMPLE, "-o", folder.resolve("all.stl"), "-o", glb, "--with-machine");

        assertThat(farthest("drives.stl").getX()).isCloseTo(570 + 56, within(1e-3));
        assertThat(farthest("all.stl").getX()).isEqualTo(1000);
        assertThat(ForeignTool.named("assimp").run("info", glb))
                .contains("X axis", "Y axis", "gantry.obj", "tool travel");
    }

    @Test
    void freeCadFindsTheNamesAndPlacesAndARepeatedDriveIsStoredOnce() throws IOException {
        Path step = folder.resolve("drives.step");
        Path layout = layout("""
                {'drives': [
                  {'name': 'Säge', 'code': 'P431 EZ402U', 'origin': [100, 200, 300], 'axis': [1, 0, 0], 'up': [0, 0, 1]},
                  {'name': 'Lift', 'code': 'P431 EZ402U', 'origin': [0, 200, 300], 'axis': [0, 0, -1], 'up': [0, -1, 0]}]}
                """);

        assertThat(Run.gearfit("layout", layout, "-o", step).exit()).isEqualTo(1);

        assertThat(Files.readString(step).split("MANIFOLD_SOLID_BREP", -1)).hasSize(1 + 3);
        List<JsonNode> boxes = FreeCad.run("""
                import FreeCAD, Import, Part
                document = FreeCAD.newDocument()
                Import.insert(name=args[0], docName=document.Name, merge=False)
                for name in args[1:]:
                    shape = Part.getShape(next(item for item in document.Objects if item.Label.startswith(name)))
                    box = shape.optimalBoundingBox(False)
                    ends = (box.XMin, box.XMax, box.YMin, box.YMax, box.ZMin, box.ZMax)
                    report([shape.isValid()] + ["%g" % round(end, 2) for end in ends])
                """, step, "Säge", "Lift");
        assertThat(boxes.stream().map(box -> box.toString().replace("\"", "")))
                .containsExactly("[true,-103.5,156,151,249,251,391]", "[true,-49,49,109,249,244,503.5]");
    }

    private Vector3D farthest(String stl) {
        return MeshFile.read(UserFile.open(folder.resolve(stl)), 1)
                .triangles()
                .bounds()
                .getMax();
    }

    private Path layout(String json) throws IOException {
        return Files.writeString(folder.resolve("layout.json"), json.replace('\'', '"'));
    }
}
