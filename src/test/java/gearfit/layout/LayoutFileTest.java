package gearfit.layout;

import static gearfit.layout.Bench.CATALOGUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gearfit.Gearfit;
import gearfit.base.BadInputException;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.input.Documents;
import gearfit.mesh.Soup;
import gearfit.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutFileTest {
    private static final String FULL = """
            {
              "format": 1,
              "name": "Säge \\"1\\"",
              "machine": [{"file": "parts/frame.stl", "unit": "inch", "name": "Frame"}, {"file": "guard.obj", "unit": "m"}],
              "boxes": [{"name": "door", "min": [0, 0, 0], "max": [1, 2, 3.5],
                         "origin": [5, 5, 5], "axis": [1, 0, 0], "up": [0, 0, 1]}],
              "clearance_mm": 2.5,
              "drives": [
                {"name": "X", "code": "P431SPSS0100 EZ402U", "shaft": "P", "bearing": "S", "brake": true,
                 "encoder": "optical", "connector": 90, "detail": "envelope", "clearance": 1.5,
                 "origin": [1.25, -2, 300000], "axis": [0, 2, 2], "up": [1, 0, 0],
                 "cable_space_mm": 60, "duty": "duties/x.json", "winding_rpm": 3000},
                {"name": "Y", "code": "PHQ731SFSS K202VF EZ401U", "side": 3,
                 "origin": [0, 0, 0], "axis": [0, 0, 1], "up": [0, 1, 0]}
              ]
            }
            """;

    @TempDir
    Path folder;

    @Test
    void savingLosesNothingAndReadingNeedsNoMesh() {
        Path copy = folder.resolve("copy.json");

        read(FULL).save(copy);

        assertThat(Documents.read(copy))
                .hasToString(Documents.parse(FULL, "a.json").toString());
    }

    @Test
    void pathsFollowTheFileToAnotherFolder() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("out")).resolve("copy.json");

        read(FULL.replace("parts/", "parts\\\\")).save(copy);

        assertThat(Files.readString(copy)).contains("\"../parts/frame.stl\"", "\"../duties/x.json\"");
    }

    @Test
    void theDrivesFrameFollowsAxisAndUp() {
        AffineTransformMatrix3D frame =
                new Placement(Vector3D.of(1, 2, 3), Vector3D.of(5, 0, 0), Vector3D.of(1, 0, 1)).transform();

        assertThat(frame.apply(Vector3D.of(10, 20, 30)).distance(Vector3D.of(31, 12, 23)))
                .isLessThan(1e-12);
    }

    @Test
    void yamlAndShortFormsAreRead() {
        Layout layout = Layout.read(Documents.parse("""
                machine: frame.stl
                Clearance_mm: "2,5"
                drives:
                  - code: p431 ez402u
                    brake: ja
                    axis: [0, -1, 0]
                """, "a.yaml"), folder, CATALOGUE);

        assertThat(layout.machine().get(0).file()).isEqualTo(folder.resolve("frame.stl"));
        assertThat(layout.clearanceMm()).isEqualTo(2.5);
        assertThat(layout.drive("Drive 1").drive().options().brake()).isTrue();
        assertThat(layout.drive("Drive 1").placement().up()).isEqualTo(Vector3D.Unit.PLUS_Z);
    }

    @Test
    void allErrorsComeTogetherEachWithItsPlace() {
        assertThatThrownBy(() -> read("""
                {"machine": [{"file": "a.stl", "unit": "feet"}], "clearance_mm": -1,
                 "boxes": [{"min": [0, 0, 0], "max": [1, 0, 1]}],
                 "drives": [
                  {"name": "A", "code": "P431 EZ402U", "axis": [0, 0, 0]},
                  {"name": "a", "code": "P431 EZ402U", "axis": [0, 0, 1], "up": [0, 0, -3]},
                  {"code": "P231 EZ402U", "origin": [1, 2], "conector": 90},
                  {"connector": 45}]}
                """))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "line 1, machine[0].unit: unknown unit 'feet'",
                        "'clearance_mm' cannot be -1",
                        "line 2, boxes[0]: the box is flat",
                        "line 4, drives[0]: 'axis' is zero",
                        "line 5, drives[1]: Two drives are named 'a'",
                        "line 5, drives[1]: 'up' lies along 'axis'",
                        "line 6, drives[2].code: P231",
                        "drives[2].origin: expected x, y and z",
                        "Did you mean 'connector'?",
                        "drives[3].connector: connector cannot be '45'",
                        "drives[3]: 'code' is missing");
    }

    @Test
    void aNewerFormatAndTooManyDrivesAreRefused() {
        String many = "{\"drives\": [" + "{},".repeat(Layout.MOST_DRIVES) + "{}]}";

        assertThatThrownBy(() -> read("{\"format\": 2, \"robots\": []}"))
                .hasMessageContaining("newer gearfit")
                .hasMessageNotContaining("robots");
        assertThatThrownBy(() -> read(many)).hasMessageContaining("more than 500 entries");
    }

    @Test
    void aChangedLayoutKeepsItsMeshes() throws IOException {
        Bench bench = Bench.unmoved(folder);
        Layout layout = bench.machine(Bench.PLATE).plus(bench.seated(Bench.DRIVE));
        Files.delete(layout.machine().get(0).file());
        Placement aside = bench.at(Vector3D.of(9, 0, 0), Vector3D.Unit.PLUS_Z);

        Layout moved = layout.replacing("A", layout.drive("A").withPlacement(aside));

        assertThat(Bench.first(moved).status()).isEqualTo(Status.COLLISION);
        assertThat(Bench.first(layout).status()).isEqualTo(Status.OK);
        assertThat(moved.withoutDrive("a").drives()).isEmpty();
        assertThatThrownBy(() -> layout.plus(layout.drive("A"))).hasMessageContaining("Two drives are named");
    }

    @ParameterizedTest
    @CsvSource({"mm, 1", "cm, 10", "m, 1000", "inch, 25.4"})
    void aMeshIsScaledByItsUnitAndAWrongOneIsSuspected(String unit, double millimetres) throws IOException {
        Soup machine = Soup.of(Bench.PLATE, Soup.box(-90, -90, -230, 90, 90, -220));
        Files.writeString(
                folder.resolve("a.stl"),
                machine.transformed(AffineTransformMatrix3D.createScale(1 / millimetres))
                        .textStl("a"));
        String layout =
                "{\"machine\": [{\"file\": \"a.stl\", \"unit\": \"%s\"}], \"drives\": [{\"code\": \"P431 EZ402U\"}]}";

        LayoutReport right = read(layout.formatted(unit)).check(CATALOGUE);
        LayoutReport wrong =
                read(layout.formatted(unit.equals("mm") ? "m" : "mm")).check(CATALOGUE);

        assertThat(right.drives().get(0).fit().distance()).hasValue(220 - 203.5);
        assertThat(right.warnings()).isEmpty();
        assertThat(wrong.warnings().toString()).contains("Check its unit", "in " + unit + " 300 mm");
    }

    @Test
    void damagedFilesGiveALayoutOrAClearError() {
        Mutations.Outcome outcome = Mutations.fuzzText(FULL, 9, 2500, text -> {
            String saved = read(text).toJson(folder);
            assertThat(read(saved).toJson(folder)).isEqualTo(saved);
        });

        assertThat(outcome.accepted()).isPositive();
        assertThat(outcome.refused()).isPositive();
    }

    @Test
    void theSampleMachineIsCurrent() {
        assertThat(SampleMachine.FOLDER.resolve("gantry.obj")).hasContent(SampleMachine.obj());
    }

    @Test
    void theManualsExampleMendsTheSample() {
        Gearfit gearfit = Gearfit.open();
        Layout layout = gearfit.layout(Path.of("examples/machine/layout.json"));
        PlacedDrive y = layout.drive("Y axis");
        Drive turned = y.drive().with(DriveOptions.standard().withConnector(0));
        Layout mended = layout.replacing("Y axis", y.withDrive(turned));

        assertThat(mended.check(gearfit.catalogue()).isOk()).isTrue();
        assertThat(gearfit.toCsg(turned).getBounds().getMin().x()).isCloseTo(-91, within(1e-6));
    }

    private Layout read(String text) {
        return Layout.read(Documents.parse(text, "layout.json"), folder, CATALOGUE);
    }
}
