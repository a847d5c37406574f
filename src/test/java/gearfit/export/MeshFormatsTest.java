package gearfit.export;

import static gearfit.export.SampleModels.AWKWARD;
import static gearfit.export.SampleModels.DRIVE;
import static gearfit.export.SampleModels.LAYOUT_ON_FLOOR;
import static gearfit.export.SampleModels.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gearfit.base.OutputFile;
import gearfit.solid.Assembly;
import gearfit.solid.Instance;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import gearfit.solid.Watertight;
import gearfit.testing.ForeignTool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class MeshFormatsTest {
    private static final String VALIDATE = """
            let validator;
            try { validator = require('gltf-validator'); } catch (e) { console.log('no validator'); process.exit(0); }
            for (const file of process.argv.slice(1)) {
              validator.validateBytes(new Uint8Array(require('fs').readFileSync(file))).then(({issues}) =>
                console.log(issues.numErrors + issues.numWarnings ? JSON.stringify(issues) : 'valid'));
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void admeshRepairsNothing(boolean text) {
        Path file = folder.resolve("drive.stl");
        OutputFile.write(file, ModelFormat.STL.content(DRIVE, ExportOptions.DEFAULT.withTextStl(text)));

        String report = StlFile.assertAdmeshRepairsNothing(file);

        assertThat(report).contains(text ? "ASCII STL" : "Binary STL");
        assertThat(StlFile.figure(report, "Number of parts")).isEqualTo(2);
        assertThat(StlFile.figure(report, "Volume")).isCloseTo(DRIVE.volume(), withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 100})
    void anStlIsWatertightAsWritten(double chordError) {
        Path file = folder.resolve("layout.stl");
        OutputFile.write(
                file, ModelFormat.STL.content(SampleModels.LAYOUT, ExportOptions.DEFAULT.withChordError(chordError)));
        assertThat(Watertight.faults(StlFile.read(file))).isEmpty();
    }

    @Test
    void shellsThatTouchShareNoVertex() throws IOException {
        Part cube = SampleModels.part("cube", SampleModels.CUBE);
        Assembly pair = new Assembly(
                "solid pair",
                List.of(
                        new Instance("a", cube, AffineTransformMatrix3D.identity()),
                        new Instance("b", cube, AffineTransformMatrix3D.createTranslation(10, 0, 0))));
        Path file = written(folder.resolve("pair.stl"), pair);

        assertThat(Watertight.faults(StlFile.read(file))).isEmpty();
        assertThat(StlFile.read(file).bounds().getMax().getX()).isCloseTo(15, within(0.003));
        assertThat(Files.readAllBytes(file)).startsWith('g', 'e', 'a', 'r');
    }

    @ParameterizedTest
    @CsvSource({"obj, 1", "3mf, 1", "glb, 1000"})
    void assimpFindsEveryBodyInItsPlace(String ending, double millimetresPerUnit) {
        Mesh drive = readByAssimp(written(folder.resolve("a drive." + ending), DRIVE), millimetresPerUnit);
        assertThat(drive.volume()).isCloseTo(DRIVE.volume(), withinPercentage(0.2));
        assertSpans(drive, Vector3D.of(-72.5, -72.5, -203.5), Vector3D.of(72.5, 91, 56));

        Mesh layout = readByAssimp(written(folder.resolve("layout." + ending), LAYOUT_ON_FLOOR), millimetresPerUnit);
        assertThat(layout.triangleCount()).isEqualTo(2 * drive.triangleCount() + 1);
        assertSpans(layout, Vector3D.of(-72.5, -72.5, -300), Vector3D.of(556, 111, 102.5));

        Mesh cube = readByAssimp(written(folder.resolve("text." + ending), AWKWARD), millimetresPerUnit);
        assertSpans(cube, Vector3D.of(-5, -5, 0), Vector3D.of(5, 5, 10));
    }

    /** The motor's colour is 0x204080; 0x80 is 0.502 in sRGB and 0.216 in linear light. */
    @ParameterizedTest
    @CsvSource({"obj, D1_motor, 0.501961", "3mf, #204080, 0.501961", "glb, D1 motor, 0.215861"})
    void assimpFindsNamesAndColours(String ending, String name, String blue) throws IOException {
        Path dump = folder.resolve("dump.assxml");
        ForeignTool.named("assimp").run("dump", written(folder.resolve("a drive." + ending), DRIVE), dump);
        String found = Files.readString(dump);
        assertThat(found.contains(name)).as(name).isTrue();
        assertThat(found.substring(0, found.indexOf("<MeshList"))).contains(blue);
    }

    @Test
    void anObjWithoutItsMaterialFileHasColouredVertices() throws IOException {
        Path file = folder.resolve("cube.obj");
        OutputFile.write(file, ModelFormat.OBJ.content(AWKWARD, ExportOptions.DEFAULT));
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.startsWith("v "))
                .hasSize(8)
                .contains("v 5 5 10 1 0 0");
        assertThat(Files.readString(file)).doesNotContain("mtllib");
    }

    @Test
    void threeMfStatesMillimetresAndNamesItsBodies() throws Exception {
        try (ZipFile zip =
                new ZipFile(written(folder.resolve("text.3mf"), AWKWARD).toFile())) {
            Element model = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry("3D/3dmodel.model")))
                    .getDocumentElement();
            assertThat(model.getAttribute("unit")).isEqualTo("millimeter");
            assertThat(((Element) model.getElementsByTagName("object").item(0)).getAttribute("name"))
                    .isEqualTo(SampleModels.AWKWARD_TEXT);
        }
    }

    @Test
    void theGltfValidatorHasNoComplaint() {
        String modules = Objects.toString(System.getenv("NODE_PATH"), "")
                + File.pathSeparator
                + ForeignTool.named("npm").run("root", "-g").strip();
        String verdicts = ForeignTool.named("node")
                .runWith(
                        Map.of("NODE_PATH", modules),
                        "-e",
                        VALIDATE,
                        written(folder.resolve("drive.glb"), DRIVE),
                        written(folder.resolve("layout.glb"), LAYOUT_ON_FLOOR),
                        written(folder.resolve("empty.glb"), new Assembly("Empty", List.of())),
                        written(folder.resolve("text.glb"), AWKWARD));
        ForeignTool.require(!verdicts.contains("no validator"), "the npm package gltf-validator");
        assertThat(verdicts.lines()).containsExactly("valid", "valid", "valid", "valid");
    }

    private Mesh readByAssimp(Path file, double millimetresPerUnit) {
        Path stl = folder.resolve("converted.stl");
        ForeignTool.named("assimp").run("export", file, stl, "-fstlb");
        return StlFile.read(stl).transformed(AffineTransformMatrix3D.createScale(millimetresPerUnit));
    }

    private static void assertSpans(Mesh mesh, Vector3D min, Vector3D max) {
        assertThat(mesh.bounds().getMin().toArray()).containsExactly(min.toArray(), within(1e-3));
        assertThat(mesh.bounds().getMax().toArray()).containsExactly(max.toArray(), within(1e-3));
    }
}
