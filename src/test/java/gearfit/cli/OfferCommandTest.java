package gearfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferCommandTest {
    private static final Path GANTRY = Path.of("examples/duties/gantry-axis.json");

    @TempDir
    Path folder;

    private Path pdf() {
        return folder.resolve("offer.pdf");
    }

    private Run offer(Object... arguments) {
        List<Object> all = new ArrayList<>(List.of("offer", "-o", pdf()));
        all.addAll(List.of(arguments));
        return Run.gearfit(all.toArray());
    }

    private String text(int firstPage, int lastPage) {
        return ForeignTool.named("pdftotext")
                .run("-enc", "UTF-8", "-layout", "-f", firstPage, "-l", lastPage, pdf(), "-");
    }

    @Test
    void aListFromGermanExcelGivesFourPositionsWithTheirUmlauts() {
        Run run = offer(
                "src/test/resources/gearfit/offer/parts-list-excel-de.csv",
                "--lang",
                "de",
                "--customer",
                "Müller & Söhne");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(text(1, 1))
                .contains("Angebot", "Müller & Söhne", "Hubachse", "Drehtisch groß", "Förderband", "Wender")
                .contains("nicht von STÖBER", "unvollständig", "Seite 1 von 9");
        assertThat(text(8, 8)).contains("Position 4", "Einbaulage (EL1 bis EL6) ist bei der Bestellung anzugeben");
        assertThat(run.err()).contains("Warnung: Position 2, PHA522F0250 EZ401U: Lochzahl");
        // The drawing of position 1 is lines and text, not a picture.
        assertThat(text(3, 3)).contains("Ø70 h6");
        assertThat(ForeignTool.named("pdfimages")
                        .run("-list", "-f", 3, "-l", 3, pdf())
                        .lines())
                .hasSize(2);
    }

    @Test
    void severalCodesTakeTheOptionsAndAFailIsWrittenWithAWarning() {
        Run run = offer("pe412_0160", "lm402u", "P422_0160LM402U", "--duty", GANTRY, "--quantity", "3", "--brake");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("position 1", "the verdict is fail. Tilting moment: 80.6 Nm against 73 Nm");
        assertThat(run.out()).contains("3 ×  PE412SGR0160 LM402U brake", "3 ×  P422SGR0160 LM402U brake");
        assertThat(text(1, 1)).contains("Duty check: fail", "Pos. 1: the drive does not meet the duty");
        assertThat(text(1, 1)).containsSubsequence("Duty check", "To confirm", "Pos. 1: The hole count", "Positions");
    }

    @Test
    void aColumnNamesEachDuty() throws IOException {
        Files.copy(GANTRY, folder.resolve("x.json"));
        Path list = Files.writeString(
                folder.resolve("list.csv"), "code,duty,seals\nP422_0160 LM401U,x.json,FKM\nP422_0160 LM401U,,\n");
        assertThat(offer(list).exit()).isZero();
        assertThat(text(1, 1)).contains("Duty check: unverified", "Pos. 2: not checked against a duty", "Seals FKM");
    }

    @Test
    void aLayoutIsAListAndTheSheetOptionsReachItsDrawings() {
        Run run = offer("examples/machine/layout.json", "--paper", "a4", "--third-angle");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(text(1, 99)).contains("Position 2");
        assertThat(ForeignTool.named("pdfinfo").run("-l", 99, pdf()))
                .contains("(A4)")
                .doesNotContain("(A3)");
    }

    @Test
    void everyBadRowIsReportedAndNothingIsWritten() throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), """
                code,seals,duty
                P431 EZ402U,,
                P999 EZ402U,,
                P431 EZ402U,PTFE,
                P431 EZ402U,,missing.json
                """);
        Files.writeString(pdf(), "older");
        Run run = offer(list);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("line 3", "line 4", "NBR or FKM", "line 5", "missing.json");
        assertThat(pdf()).hasContent("older");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P431EZ402U --quantity 0                   | --quantity must be
            P431EZ402U --quantity 1.5                 | --quantity must be
            examples/parts-list.csv --quantity 2      | a column named quantity
            P431EZ402U examples/parts-list.csv        | either type codes or one list
            nowhere.csv                               | nowhere.csv
            P431EZ402U --lang fr                      | Use en or de
            P431EZ402U --seals viton                  | Use NBR or FKM
            PHQ731K202EZ401U --mounting-position EL9  | EL5 or EL6
            P431 P432 EZ402U                          | names no motor
            """)
    void badInputGetsItsCure(String line, String message) {
        Run run = offer((Object[]) line.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnknownEndingIsBadInputAndAMissingFolderIsTheEnvironment() {
        assertThat(Run.gearfit("offer", "P431EZ402U", "-o", folder.resolve("a.docx"))
                        .exit())
                .isEqualTo(2);
        assertThat(Run.gearfit("offer", "P431EZ402U", "-o", folder.resolve("no/a.pdf"))
                        .exit())
                .isEqualTo(3);
    }
}
