package gearfit.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gearfit.base.OutputFile;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.shape.DriveModel;
import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What ezdxf reads in our files. */
class DxfTest {
    private static final List<String> WANTED = List.of(
            "overall_length",
            "i2",
            "i3",
            "mp",
            "motor_length",
            "connector_offset",
            "l",
            "f1",
            "c1",
            "a1",
            "b1",
            "d",
            "collar_diameter",
            "e1",
            "u",
            "u_length",
            "l1",
            "t",
            "g",
            "w1",
            "bf",
            "df",
            "lh",
            "ef",
            "b",
            "f3",
            "f4",
            "k1",
            "o",
            "h",
            "H",
            "m",
            "m1",
            "n");

    @TempDir
    Path folder;

    @Test
    void everyGearUnitPassesTheAuditAndMeasuresItsTableValues() throws IOException {
        List<Drive> drives = Sheets.gearUnits().stream()
                .map(drive -> Sheets.hasShaft(drive)
                        ? drive.with(DriveOptions.standard().withShaft("P"))
                        : drive)
                .toList();

        List<JsonNode> files =
                read(drives.stream().map(drive -> Drawing.of(DriveModel.of(drive), DrawingOptions.DEFAULT)));

        for (int i = 0; i < drives.size(); i++) {
            Drive drive = drives.get(i);
            Stream<String> wideAdapter =
                    Stream.of("ap", "a").filter(symbol -> drive.has(symbol) && drive.value(symbol) > drive.value("g"));
            List<Long> expected = Stream.concat(WANTED.stream().filter(drive::has), wideAdapter)
                    .map(symbol -> Math.round(drive.value(symbol) * 1e5))
                    .toList();
            assertThat(items(files.get(i), "measured").map(value -> Math.round(value.asDouble() * 1e5)))
                    .as(drive.label())
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(items(files.get(i), "outline").map(JsonNode::asText))
                    .isSubsetOf("LINE", "ARC", "CIRCLE")
                    .contains("LINE", "CIRCLE");
        }
    }

    @Test
    void theOutlineOfAMountingPatternIsTheBoreAndTheHolesAtTrueSize() throws IOException {
        DrawingOptions options = DrawingOptions.DEFAULT;

        List<JsonNode> files = read(Stream.of(
                Drawing.mounting(Sheets.model("P431 EZ402U"), options),
                Drawing.mounting(Sheets.model("P431 EZ402U"), MachineHoles.TAPPED, options),
                Drawing.mounting(Sheets.model("PE411 LM401U"), options),
                Drawing.mounting(Sheets.model("PHQ1241 K913 EZ805U"), options)));

        assertPattern(files.get(0), 70, 85, 4, 45, 6.6);
        assertPattern(files.get(1), 70, 85, 4, 45, 5);
        assertPattern(files.get(2), 68, 80, 4, 45, 6.6);
        assertPattern(files.get(3), 470, 510, 16, 0, 22);
        assertThat(files.get(3).get("text").asText()).contains("hole count", "drilling", "second pilot");
    }

    @Test
    void aTitleFullOfCodesStaysText() throws IOException {
        String title = "Förder %%c 5%%d %<x>% \\P \\U+0041 {\\fArial;b} ^J a^b 输送机 😀";

        List<JsonNode> files = read(Stream.of(
                Drawing.of(Sheets.model("P431 EZ402U"), DrawingOptions.DEFAULT.withTitle(title + "\n0\r\nEOF\0"))));

        assertThat(files.get(0).get("text").asText()).contains(title + " 0 EOF");
    }

    private static void assertPattern(JsonNode file, double bore, double circle, int count, double first, double hole) {
        assertThat(items(file, "outline").map(JsonNode::asText))
                .hasSize(count + 1)
                .containsOnly("CIRCLE");
        List<JsonNode> circles = items(file, "circles").toList();
        assertThat(circles).anySatisfy(found -> assertCircle(found, 0, 0, bore));
        for (int i = 0; i < count; i++) {
            double angle = Math.toRadians(first + 360.0 * i / count);
            assertThat(circles)
                    .anySatisfy(found ->
                            assertCircle(found, circle / 2 * Math.cos(angle), circle / 2 * Math.sin(angle), hole));
        }
    }

    private static void assertCircle(JsonNode found, double... expected) {
        double[] numbers = {
            found.get(0).asDouble(), found.get(1).asDouble(), found.get(2).asDouble()
        };
        assertThat(numbers).containsExactly(expected, within(1e-6));
    }

    /** Also demands of each file what every DXF file of ours must have. */
    private List<JsonNode> read(Stream<Drawing> drawings) throws IOException {
        ForeignTool python = ForeignTool.pythonWith("ezdxf");
        List<Object> arguments = new ArrayList<>(List.of("src/test/resources/gearfit/drawing/read_dxf.py"));
        for (Drawing drawing : drawings.toList()) {
            Path file = folder.resolve(arguments.size() + ".dxf");
            OutputFile.write(file, DrawingFormat.DXF.content(drawing));
            arguments.add(file);
        }
        List<JsonNode> files = new ArrayList<>();
        for (String line : python.run(arguments.toArray()).lines().toList()) {
            JsonNode file = new ObjectMapper().readTree(line);
            assertThat(file.get("faults")).isEmpty();
            assertThat(file.get("units")).hasToString("[4,1]");
            assertThat(items(file, "handles")).doesNotHaveDuplicates();
            assertThat(items(file, "layers").map(JsonNode::asText))
                    .contains("OUTLINE", "HIDDEN", "CENTRE", "DIMENSIONS", "TEXT");
            assertThat(items(file, "blocks")).isNotEmpty().allMatch(entities -> entities.asInt() >= 5);
            files.add(file);
        }
        assertThat(files).hasSize(arguments.size() - 1);
        return files;
    }

    private static Stream<JsonNode> items(JsonNode file, String key) {
        return StreamSupport.stream(file.get(key).spliterator(), false);
    }
}
