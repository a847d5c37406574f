package gearfit.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.Gearfit;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.testing.ForeignTool;
import gearfit.testing.FreeCad;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** FreeCAD reads the STEP of every pairing, and of its envelope, and measures what the tables say. */
class AllPairingsInFreeCadTest {
    private static final int PROCESSES = 2;
    private static final double MM = 0.01;

    private record Cylinder(double diameter, double x, double y, double low, double high) {}

    @TestFactory
    Stream<DynamicTest> everyPairing(@TempDir Path folder) throws IOException {
        String script = Files.readString(Path.of("src/test/resources/gearfit/shape/measure_drives.py"));
        List<Drive> drives = VariedDrives.all();
        assertThat(drives).hasSize(278);
        List<List<JsonNode>> reports = new ArrayList<>();
        // A test of its own, since a factory that is skipped would not show in the report.
        DynamicTest reading = DynamicTest.dynamicTest("FreeCAD reads every file", () -> {
            ForeignTool.named("freecadcmd");
            reports.addAll(IntStream.range(0, PROCESSES)
                    .parallel()
                    .mapToObj(process -> measure(script, folder, drives, process))
                    .toList());
        });
        Stream<DynamicTest> checks = IntStream.range(0, drives.size())
                .mapToObj(index -> DynamicTest.dynamicTest(drives.get(index).label(), () -> {
                    ForeignTool.require(!reports.isEmpty(), "FreeCAD's report");
                    check(drives.get(index), reports.get(index % PROCESSES).get(index / PROCESSES));
                }));
        return Stream.concat(Stream.of(reading), checks);
    }

    private static List<JsonNode> measure(String script, Path folder, List<Drive> drives, int process) {
        Gearfit gearfit = Gearfit.open();
        List<Object> arguments = new ArrayList<>(List.of(folder));
        for (int index = process; index < drives.size(); index += PROCESSES) {
            Drive drive = drives.get(index);
            gearfit.write(drive, folder.resolve(index + ".step"));
            gearfit.write(
                    drive.with(DriveOptions.standard().withEnvelope(true)), folder.resolve(index + "-envelope.step"));
            arguments.add(index);
        }
        return FreeCad.run(script, arguments.toArray());
    }

    private static void check(Drive drive, JsonNode report) {
        for (String detail : List.of("standard", "envelope")) {
            JsonNode shape = report.get(detail);
            assertThat(shape.get("valid").asBoolean()).as("%s is valid", detail).isTrue();
            assertThat(shape.get("faces").asInt()).isBetween(10, 400);
            assertThat(shape.get("surfaces")).hasToString("[\"Cylinder\",\"Plane\"]");
            assertThat(numbers(shape.get("bounds"))).containsExactly(PrintedBounds.of(drive), within(MM));
        }
        boolean keyed = drive.outputEnd() == Drive.OutputEnd.KEYED;
        assertThat(report.at("/standard/solids").asInt()).isEqualTo(keyed ? 4 : 3);
        assertThat(report.at("/envelope/solids").asInt()).isEqualTo(1);
        assertThat(report.get("overlap").asDouble()).as("overlap").isCloseTo(0, within(1e-3));
        assertThat(report.get("outside").asDouble()).as("outside the envelope").isCloseTo(0, within(1e-3));
        assertThat(DriveModel.of(drive).part().volume())
                .isCloseTo(report.at("/standard/volume").asDouble(), withinPercentage(1e-4));
        checkCylinders(drive, cylinders(report));
    }

    private static void checkCylinders(Drive drive, List<Cylinder> all) {
        double end = drive.value("i2");
        assertThat(ring(all, drive.value("b1"), 0, 0, drive.value("f1")))
                .as("pilot")
                .hasSize(1);
        String series = drive.series().id();
        int size = drive.gearUnit().size();
        int holes = !series.startsWith("PH") ? 4 : size <= 5 ? 8 : size <= 8 ? 12 : 16;
        List<Cylinder> mounting = series.equals("PE")
                ? ring(all, drive.value("s4"), drive.value("e1"), -drive.value("t4"), 0)
                : ring(all, drive.value("s1"), drive.value("e1"), -drive.value("c1"), 0);
        assertThat(mounting).as("mounting holes").hasSize(holes).doesNotHaveDuplicates();
        if (drive.outputEnd() != Drive.OutputEnd.FLANGE) {
            assertThat(mounting).allMatch(hole -> Math.abs(Math.abs(hole.x()) - Math.abs(hole.y())) < MM);
            assertThat(ring(all, drive.value("d"), 0, end - drive.value("l"), end))
                    .as("shaft")
                    .hasSize(1);
            assertThat(ring(all, drive.value("s2"), 0, end - drive.value("s2_depth"), end))
                    .hasSize(1);
            return;
        }
        assertThat(all).anyMatch(each -> near(each.diameter(), drive.value("bf")) && near(each.high(), end));
        assertThat(ring(all, drive.value("df"), 0, end - drive.value("lh"), end))
                .as("centring bore")
                .hasSize(1);
        List<Cylinder> output =
                new ArrayList<>(ring(all, drive.value("sf"), drive.value("ef"), end - drive.value("tf"), end));
        if (drive.has("sf1")) {
            List<Cylinder> dowel = ring(all, drive.value("sf1"), drive.value("ef"), end - drive.value("tf1"), end);
            assertThat(dowel).singleElement().matches(hole -> near(hole.y(), -drive.value("ef") / 2));
            output.addAll(dowel);
        }
        assertThat(output).as("output holes").hasSize(size <= 4 ? 8 : 12).doesNotHaveDuplicates();
    }

    /** The cylinders of this diameter and height whose axes lie on a circle about the output axis. */
    private static List<Cylinder> ring(List<Cylinder> all, double diameter, double circle, double low, double high) {
        return all.stream()
                .filter(each -> near(each.diameter(), diameter) && near(2 * Math.hypot(each.x(), each.y()), circle))
                .filter(each -> near(each.low(), low) && near(each.high(), high))
                .toList();
    }

    private static List<Cylinder> cylinders(JsonNode report) {
        return report.get("cylinders")
                .valueStream()
                .map(AllPairingsInFreeCadTest::numbers)
                .map(each -> new Cylinder(each[0], each[1], each[2], each[3], each[4]))
                .toList();
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static boolean near(double first, double second) {
        return Math.abs(first - second) < 1e-4;
    }
}
