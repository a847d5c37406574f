package gearfit.input;

import static gearfit.input.Inputs.RADIAL;
import static gearfit.input.Inputs.SEGMENTS;
import static gearfit.input.Inputs.TIME;
import static gearfit.input.Inputs.numbers;
import static gearfit.input.Inputs.refusal;
import static gearfit.input.Inputs.workbook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.input.grid.Cell;
import gearfit.input.grid.Grid;
import gearfit.input.table.Table;
import gearfit.input.table.TableReader;
import gearfit.input.table.TableRow;
import gearfit.input.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    @Test
    void findsTheSheetAndTheHeaderWhateverTheEnding(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("duty.csv"), workbook(book -> {
            book.newWorksheet("Cover").value(0, 0, "time");
            Worksheet old = book.newWorksheet("Old");
            fill(old, 0);
            old.setVisibilityState(VisibilityState.HIDDEN);
            Worksheet cycle = book.newWorksheet("Cycle");
            cycle.value(0, 0, "Axis X");
            fill(cycle, 3);
            fill(book.newWorksheet("Copy"), 0);
        }));
        Table table = TableReader.read(file, SEGMENTS);

        assertThat(numbers(table)).containsExactly(1.125, 0.3);
        assertThat(table.rows().get(0).place()).endsWith("duty.csv, sheet 'Cycle', row 5");
        assertThat(table.warnings()).singleElement().asString().contains("sheet 'Copy': not read");
        assertThat(Grid.open(file).place()).endsWith("sheet 'Cycle'");
    }

    @Test
    void readsFormulasByTheirStoredResult() throws IOException {
        assertThat(cell("<c r='A1'><f>1+1</f><v>2.5</v></c>").number()).isEqualTo(2.5);
        assertThat(cell("<c r='A1' t='str'><f>B1</f><v>P431</v></c>").text()).isEqualTo("P431");
        assertThat(cell("<c r='A1' t='b'><f>B1</f><v>1</v></c>").flag()).isTrue();
        assertThat(cell("<c r='A1'><v>1E3</v></c>").text()).isEqualTo("1000");
        assertThat(refusal(cell("<c r='A1' t='e'><f>1/0</f><v>#DIV/0!</v></c>")::text))
                .contains("row 1, column A", "error '#DIV/0!'");
        assertThat(refusal(cell("<c r='A1'><f>1+1</f></c>")::number)).contains("no stored result");
        assertThat(refusal(cell("<c r='A1'><f>1+1</f><v></v></c>")::number)).contains("no stored result");
    }

    @Test
    void refusesANumberThatBecameADate() {
        for (String format : List.of("dd. mmm", "mm:ss.0", "d/m/yyyy")) {
            Table table = table(sheet -> {
                sheet.value(1, 0, 45778);
                sheet.style(1, 0).format(format).set();
            });

            assertThat(refusal(() -> numbers(table))).contains("column 'time'", "date or a time (2025-05-01)");
        }
        assertThat(numbers(table(sheet ->
                        sheet.style(1, 0).format("0.00 \"ms\";[Red]0.00").set())))
                .startsWith(1.125);
    }

    @Test
    void numbersThatAreStoredAsSuchDoNotSettleTypedOnes() {
        assertThat(refusal(() -> numbers(table(sheet -> sheet.value(1, 1, "1.500")))))
                .contains("ambiguous");
    }

    @Test
    void aMergedCellIsNotTakenForAnEmptyOne() {
        List<TableRow> rows = table(sheet -> {
                    sheet.value(0, 2, "radial");
                    sheet.value(1, 2, 600);
                    sheet.range(1, 2, 2, 2).merge();
                    sheet.value(2, 0, 1);
                    sheet.value(3, 0, 1);
                })
                .rows();

        assertThat(rows.get(0).get(RADIAL).number()).isEqualTo(600);
        assertThat(refusal(() -> rows.get(1).find(RADIAL))).contains("row 3, column 'radial'", "merged");
        assertThat(rows.get(2).find(RADIAL)).isEmpty();
    }

    @Test
    void readsAListWithoutAHeader() {
        byte[] bytes = workbook(book -> {
            book.newWorksheet("Empty");
            book.newWorksheet("List").value(2, 1, "P431 EZ402U");
        });

        assertThat(TableReader.readList(UserFile.of("l.xlsx", bytes), List.of(TIME))
                        .rows())
                .map(row -> row.line() + " " + row.get(TIME).text())
                .containsExactly("3 P431 EZ402U");
    }

    @Test
    void refusesWhatWouldExhaustMemory() throws IOException {
        UserFile texts = Archives.with(Archives.parts(plain()), "xl/sharedStrings.xml", new byte[33_000_000]);

        assertThat(refusal(() -> Grid.open(texts))).contains("more than 32 MB of texts");
        assertThat(refusal(() -> cell("<c><v>1</v></c>".repeat(300_000)))).contains("4 MB in one row");
        assertThat(refusal(() -> cell("<c r='ZZZZZZ1'><v>1</v></c>"))).contains("damaged workbook");
    }

    static byte[] plain() {
        return workbook(book -> fill(book.newWorksheet("S"), 0));
    }

    private static void fill(Worksheet sheet, int top) {
        sheet.value(top, 0, "time");
        sheet.value(top, 1, "torque");
        sheet.value(top + 1, 0, 1.125);
        sheet.value(top + 1, 1, 0.1 + 0.2);
    }

    private static Table table(Consumer<Worksheet> change) {
        byte[] bytes = workbook(book -> {
            book.newWorksheet("Cover");
            Worksheet sheet = book.newWorksheet("S");
            fill(sheet, 0);
            change.accept(sheet);
        });
        return TableReader.read(UserFile.of("d.xlsx", bytes), SEGMENTS);
    }

    private static Cell cell(String xml) throws IOException {
        String sheet = "<worksheet><sheetData><row r='1'>" + xml + "</row></sheetData></worksheet>";
        UserFile file = Archives.with(
                Archives.parts(plain()),
                Archives.FIRST_SHEET,
                sheet.replace('\'', '"').getBytes(UTF_8));
        return Grid.open(file).rows().get(0).cell(0);
    }
}
