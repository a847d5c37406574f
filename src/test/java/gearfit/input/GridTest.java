package gearfit.input;

import static gearfit.input.Inputs.file;
import static gearfit.input.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.grid.Separator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static final String SCOPE = """
            Name|Scope Project
            Starttime of export|134100000000000000|Freitag, 12. Dezember 2025|07:00:00.000

            Name|ActVelo|Name|ActTorque
            SampleTime[ms]|0.5|SampleTime[ms]|1.000

            0|0|0|67,2
            0,5|7,125|1|-23,2
            1|14,4
            ||2|22

            EOF
            """;

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";", " ", ":", "|"})
    void streamsAScopeExportWithRaggedRowsAndMixedMarks(String separator) {
        Grid grid = Grid.open(file("scope.csv", SCOPE.replace("|", separator)));
        List<Double> speeds = new ArrayList<>();
        List<Double> torques = new ArrayList<>();
        grid.forEach(row -> {
            if (row.line() > 5 && !row.isEmpty(1)) {
                speeds.add(row.number(1));
            }
            if (row.line() > 5 && !row.isEmpty(3)) {
                torques.add(row.number(3));
            }
        });

        assertThat(speeds).containsExactly(0.0, 7.125, 14.4);
        assertThat(torques).containsExactly(67.2, -23.2, 22.0);
        assertThat(grid.head(4).get(3).number(3)).isEqualTo(1.0);
    }

    @Test
    void theDataDoesNotTurnAPreamblesDecimalsIntoThousands() {
        Row preamble = Grid.open(file("s.csv", "SampleTime;1.000\n0;0,5\n1;0,5"))
                .head(1)
                .get(0);

        assertThat(refusal(() -> preamble.number(1))).contains("s.csv, line 1, column 2", "ambiguous");
    }

    @Test
    void theLastRowSettlesTheFirst() {
        Grid grid = Grid.open(file("t.csv", "1,500;2\n".repeat(1000) + "0,25;2"));

        assertThat(grid.head(1).get(0).number(0)).isEqualTo(1.5);
    }

    @Test
    void readsRowsPastedFromAPage() {
        List<Row> rows = Grid.open(file(
                        "r.csv", "P4 (n1N = 3000 min-1, M2acc,max = 120 Nm)\n750 21 1,5 P421_0040 LM403U 4,000 4/1\n"))
                .rows();

        assertThat(rows.get(1).texts()).containsExactly("750", "21", "1,5", "P421_0040", "LM403U", "4,000", "4/1");
        assertThat(rows.get(1).number(5)).isEqualTo(4);
    }

    @Test
    void readsWhatACsvLibraryWrites() throws IOException {
        Random random = new Random(2);
        for (CSVFormat format : List.of(
                CSVFormat.EXCEL, CSVFormat.EXCEL.builder().setDelimiter(';').get())) {
            List<List<String>> written = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            try (CSVPrinter printer = new CSVPrinter(text, format)) {
                for (int i = 0; i < 3000; i++) {
                    written.add(List.of(String.valueOf(i), awkward(random), awkward(random)));
                    printer.printRecord(written.get(i));
                }
            }
            Separator separator = format.getDelimiterString().equals(";") ? Separator.SEMICOLON : Separator.COMMA;

            assertThat(Grid.ofText(file("r.csv", text.toString()), separator).rows())
                    .map(Row::texts)
                    .isEqualTo(written);
        }
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThat(rows("1;2\n".repeat(Limits.ROWS + 1))).contains("more than 200,000 rows");
        assertThat(rows("1;".repeat(Limits.COLUMNS + 1))).contains("line 1: more than 1,000 columns");
        assertThat(rows(("1;".repeat(999) + "\n").repeat(2001))).contains("more than 2,000,000 cells");
        assertThat(rows("1;" + "x".repeat(40_000))).contains("32,767 characters in a cell");
        assertThat(rows("1;2\n" + "x".repeat(300_000))).contains("line 2: more than 200,000 characters");
        assertThat(refusal(() -> Grid.open(file("t.csv", "1\n".repeat(Limits.SAMPLES + 1000)))
                        .forEach(row -> {})))
                .contains("more than 5,000,000 rows");
    }

    private static String rows(String text) {
        return refusal(() -> Grid.open(file("t.csv", text)).rows());
    }

    private static String awkward(Random random) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(6), 0, 8).forEach(i -> text.append("a\",; \nö1".charAt(i)));
        return text.toString().trim();
    }
}
