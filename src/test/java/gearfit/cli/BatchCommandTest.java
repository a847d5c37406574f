package gearfit.cli;

import static gearfit.cli.Run.gearfit;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.cli.terminal.ProgressBar;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest {
    @TempDir
    Path folder;

    @Test
    void readsListAsGermanExcelSavesIt() {
        Run run = gearfit("batch", "src/test/resources/gearfit/cli/batch-list-windows-1252.csv", "--out", out());

        assertThat(run.exit()).isZero();
        assertThat(out().toFile().list())
                .containsExactlyInAnyOrder("Hubachse.step", "Drehtisch groß.step", "Förderband.step", "Wender.step");
        assertThat(out().resolve("Wender.step")).content().contains("K202VF0115 EZ401U brake");
    }

    @Test
    void badRowIsReportedByItsNumberAndTheOthersAreWritten() throws IOException {
        Run run = batch("list.txt", "P431 EZ402U\n\nP231 EZ501U\nPE411 LM402U\n", "step,stl");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("list.txt, line 3: P231 takes EZ2 and EZ3");
        assertThat(out().toFile().list())
                .containsExactlyInAnyOrder(
                        "P431SGSS_EZ402U.step", "P431SGSS_EZ402U.stl", "PE411SGR_LM402U.step", "PE411SGR_LM402U.stl");
    }

    @Test
    void everyOptionHasItsColumn() throws IOException {
        Run run = batch("list.csv", """
                Code;Shaft;Bearing;Brake;Encoder;Connector;Side;Detail;Clearance
                P431 EZ402U;P;D;x;optical;90;;;
                PHQ731_K202 EZ401U;;;nein;;;3;envelope;2,5
                """, "step");

        assertThat(run.exit()).isZero();
        assertThat(out().toFile().list())
                .containsExactlyInAnyOrder(
                        "P431SPDS_EZ402U_brake_optical_connector_90.step",
                        "PHQ731SFSS_K202VF_EZ401U_side_3_envelope_clearance_2.5.step");
    }

    @Test
    void namesNeitherLeaveTheFolderNorOverwriteEachOther() throws IOException {
        StringBuilder list = new StringBuilder("name,code\n");
        for (String name :
                new String[] {"../up", "/abs", "c:\\win", "..", "axis", "AXIS", "axis-2", "NUL", "ü".repeat(300)}) {
            list.append(name).append(",P231 EZ202U\n");
        }

        assertThat(batch("list.csv", list.toString(), "step").exit()).isZero();

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("list.csv", "out");
        assertThat(out().toFile().list())
                .containsExactlyInAnyOrder(
                        "up.step",
                        "abs.step",
                        "c_win.step",
                        "P231SGSS_EZ202U.step",
                        "axis.step",
                        "AXIS-3.step",
                        "axis-2.step",
                        "_NUL.step",
                        "ü".repeat(60) + ".step");
    }

    @Test
    void misspeltOptionColumnStopsTheBatch() throws IOException {
        Run run = batch("list.csv", "code,brakes\nP431 EZ402U,yes\n", "step");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("brakes");
        assertThat(out()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"brake wanted", "Motorbremse", "Output shaft design", "Bestellmenge"})
    void columnThatMayMeanAnOptionStopsTheBatch(String heading) throws IOException {
        Run run = batch("list.csv", "code," + heading + "\nP431 EZ402U,1\n", "step");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(heading, "Rename");
        assertThat(out()).doesNotExist();
    }

    @Test
    void usualOtherHeadingsAreReadAndTheRestIsNamed() throws IOException {
        Run run = batch(
                "list.csv", "Pos.;code;holding brake;connector position;Lagerort\n1;P431 EZ402U;yes;90;A7\n", "step");

        assertThat(out().toFile().list()).containsExactly("P431SGSS_EZ402U_brake_connector_90.step");
        assertThat(run.err()).startsWith("warning:").contains("Lagerort").doesNotContain("Pos.");
    }

    @Test
    void readsWorkbook() throws IOException {
        Path list = folder.resolve("list.xlsx");
        try (OutputStream stream = Files.newOutputStream(list);
                Workbook workbook = new Workbook(stream, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Drives");
            sheet.value(1, 0, "Code");
            sheet.value(1, 1, "Connector");
            sheet.value(2, 0, "P431 EZ402U");
            sheet.value(2, 1, 90);
        }

        gearfit("batch", list, "--out", out(), "--format", "glb");

        assertThat(out().toFile().list()).containsExactly("P431SGSS_EZ402U_connector_90.glb");
    }

    @Test
    void takesLayoutAsItsListAndWritesDrawings() throws IOException {
        Run run = batch("layout.json", """
                {"machine": [{"file": "not-needed.stl"}], "drives": [{"name": "X axis", "code": "P431 EZ402U",
                  "brake": true, "origin": [0, 0, 0], "axis": [0, 0, 1], "up": [0, 1, 0]}]}
                """, "step,SVG");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(out().resolve("X axis.step")).content().contains("EZ402U brake");
        assertThat(out().resolve("X axis.svg")).content().contains("X axis", "308");
    }

    @Test
    void allLeavesOutThePairingsThatCannotHaveAnOption() {
        Run run = gearfit("batch", "--all", "--side", "3", "--detail", "envelope", "--out", out());

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("204 drives cannot have these options");
        assertThat(out().toFile().list()).hasSize(74);
    }

    @Test
    void folderThatCannotBeMadeIsAFaultOfTheEnvironment() throws IOException {
        Files.writeString(out(), "a file");

        assertThat(batch("list.txt", "P431 EZ402U", "step").exit()).isEqualTo(3);
        assertThat(out()).hasContent("a file");
    }

    @Test
    void progressBarRedrawsOneLineAndClearsIt() {
        StringWriter terminal = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(terminal), 4)) {
            bar.show(2);
        }

        assertThat(terminal.toString()).matches("\r\\[#{15}-{15}\\] 2/4\r {36}\r");
    }

    private Run batch(String name, String content, String formats) throws IOException {
        return gearfit("batch", Files.writeString(folder.resolve(name), content), "--out", out(), "--format", formats);
    }

    private Path out() {
        return folder.resolve("out");
    }
}
