package gearfit.export;

import static gearfit.export.SampleModels.DRIVE;
import static gearfit.export.SampleModels.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.base.OutputFile;
import gearfit.solid.Assembly;
import gearfit.solid.Instance;
import gearfit.solid.RandomSolids;
import gearfit.solid.SampleSolids;
import gearfit.solid.SampleSolids.Sample;
import gearfit.solid.Solid;
import gearfit.testing.ForeignTool;
import gearfit.testing.FreeCad;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepTest {
    private static final String INSPECT = """
            import Part
            for file in args:
                shape = Part.read(file)
                try:
                    shape.check(True)
                    fault = ""
                except ValueError as error:
                    fault = str(error)
                report({"fault": fault, "volume": shape.Volume, "faces": len(shape.Faces), "solids": len(shape.Solids),
                        "closed": shape.isValid() and all(shell.isClosed() for shell in shape.Shells),
                        "exact": {type(face.Surface).__name__ for face in shape.Faces} <= {"Plane", "Cylinder"}})
            """;

    private static final String OPEN = """
            import FreeCAD, Import
            document = FreeCAD.newDocument()
            # Asked to merge, a headless FreeCAD 0.20 crashes on any assembly, even on its own.
            coloured = Import.insert(name=args[0], docName=document.Name, merge=False) or []
            def shown(item):
                box = item.Shape.optimalBoundingBox(False)
                return {"label": item.Label, "solids": len(item.Shape.Solids),
                        "box": " ".join("%g" % (round(v, 3) + 0) for v in
                                        (box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax))}
            report([shown(item) for item in document.RootObjects if hasattr(item, "Shape")])
            report({item.Label: shown(item) for item in document.Objects if hasattr(item, "Shape")})
            report(sorted({"#%02X%02X%02X" % tuple(round(255 * c) for c in colour[:3])
                           for item, colours in coloured for colour in colours}))
            """;

    @TempDir
    Path folder;

    @Test
    void freeCadFindsValidExactSolidsOfTheRightVolume() {
        List<Sample> samples = new ArrayList<>(SampleSolids.stacks());
        samples.addAll(SampleSolids.joins());
        Solid fused = DRIVE.shells().get(0);
        samples.add(new Sample("drive", fused, fused.volume(), fused.faces().size()));
        RandomSolids.specimens(80)
                .forEach(each -> samples.add(new Sample(
                        "seed " + each.seed(),
                        each.solid(),
                        each.volume(),
                        each.solid().faces().size())));
        Object[] files = samples.stream()
                .map(each -> written(folder.resolve(each + ".step"), SampleModels.part(each.name(), each.solid())))
                .toArray();

        List<JsonNode> found = FreeCad.run(INSPECT, files);

        assertThat(found).hasSameSizeAs(samples);
        for (int i = 0; i < found.size(); i++) {
            Sample sample = samples.get(i);
            JsonNode shape = found.get(i);
            assertThat(shape.get("fault").asText()).as(sample.name()).isEmpty();
            assertThat(shape.get("closed").asBoolean() && shape.get("exact").asBoolean())
                    .as(sample.name())
                    .isTrue();
            assertThat(shape.get("volume").asDouble())
                    .as(sample.name())
                    .isCloseTo(sample.volume(), withinPercentage(1e-4));
            assertThat(shape.get("faces").asInt()).as(sample.name()).isEqualTo(sample.faces());
            assertThat(shape.get("solids").asInt())
                    .as(sample.name())
                    .isEqualTo(sample.solid().lumps().size());
        }
    }

    @Test
    void aPartOpensAsOneWithColouredBodies() throws IOException {
        Path file = written(folder.resolve("drive.stp"), DRIVE);

        List<JsonNode> opened = FreeCad.run(OPEN, file);

        assertThat(opened.get(0))
                .hasToString("[{\"label\":\"D1\",\"solids\":4,\"box\":\"-72.5 -72.5 -203.5 72.5 91 56\"}]");
        assertThat(opened.get(2)).map(JsonNode::asText).containsExactly("#204080", "#33363B", "#B08D57", "#C8CCD2");
        assertThat(Files.readString(file))
                .containsOnlyOnce("=PRODUCT(")
                .contains("PRODUCT('D1','D1','A drive',", "FILE_DESCRIPTION(('A drive'),")
                .contains("MANIFOLD_SOLID_BREP('D1 gear unit',", "MANIFOLD_SOLID_BREP('D1 key',");
    }

    @Test
    void asComponentsTheBodiesKeepTheirNamesInFreeCad() {
        Path file = folder.resolve("drive.step");
        OutputFile.write(file, ModelFormat.STEP.content(DRIVE, ExportOptions.DEFAULT.withStepComponents(true)));

        List<JsonNode> opened = FreeCad.run(OPEN, file);

        assertThat(opened.get(0)).map(root -> root.get("label").asText()).containsExactly("D1");
        assertThat(opened.get(1).fieldNames()).toIterable().contains("D1 gear unit", "D1 shaft", "D1 key", "D1 motor");
        assertThat(opened.get(1).at("/D1 key/box").asText()).isEqualTo("-3 7.5 24 3 13.5 52");
        assertThat(opened.get(2)).hasSize(4);
    }

    @Test
    void anAssemblyPlacesARepeatedPartThatItStoresOnce() throws IOException {
        Path file = written(folder.resolve("layout.step"), SampleModels.LAYOUT_ON_FLOOR);

        List<JsonNode> opened = FreeCad.run(OPEN, file);

        assertThat(opened.get(0))
                .hasToString("[{\"label\":\"Gantry\",\"solids\":8,\"box\":\"-72.5 -72.5 -203.5 556 111 102.5\"}]");
        assertThat(opened.get(1).fieldNames()).toIterable().contains("Lift - D1", "Travel - D1");
        assertThat(opened.get(1).at("/Travel - D1/box").asText()).isEqualTo("296.5 -52.5 -42.5 556 111 102.5");
        assertThat(Files.readString(file)).containsOnlyOnce("MANIFOLD_SOLID_BREP('D1 motor'");
    }

    @Test
    void differentPartsOfOneNameStayApart() throws IOException {
        AffineTransformMatrix3D home = AffineTransformMatrix3D.identity();
        Solid moved = SampleModels.CUBE.transformed(home.translate(50, 0, 0));
        Assembly twins = new Assembly(
                "Twins",
                List.of(
                        new Instance("a", SampleModels.part("Block", SampleModels.CUBE), home),
                        new Instance("b", SampleModels.part("Block", moved), home)));
        assertThat(Files.readString(written(folder.resolve("twins.step"), twins)))
                .contains("PRODUCT('Block',", "PRODUCT('Block (2)',");
    }

    @Test
    void anyTextStaysText() throws IOException {
        Path file = written(folder.resolve("text.step"), SampleModels.AWKWARD);

        assertThat(Files.readString(file)).matches("[ -~\n]*+").contains("\\X2\\00D8\\X0\\", "\\X4\\0001F600\\X0\\");
        JsonNode part = FreeCad.run(OPEN, file).get(0).get(0);
        assertThat(part.get("box").asText()).isEqualTo("-5 -5 0 5 5 10");
        assertThat(part.get("label").asText()).isEqualTo(SampleModels.AWKWARD_TEXT);
    }

    @Test
    void aScriptThatThrowsFailsTheTest() {
        ForeignTool.named("freecadcmd");
        assertThatThrownBy(() -> FreeCad.run("raise KeyError('lost')")).hasMessageContaining("KeyError: 'lost'");
    }
}
