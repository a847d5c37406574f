package gearfit.input;

import static gearfit.input.Inputs.SEGMENTS;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.input.grid.Grid;
import gearfit.input.table.Table;
import gearfit.input.table.TableReader;
import gearfit.input.text.UserFile;
import gearfit.testing.Mutations;
import gearfit.testing.Mutations.Outcome;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"name\": \"Fö\\u00e4\", // c\n \"s\": [{\"t\": 0.25, \"n\": \"1,5\"}, -1e3, +.5, true, null]}",
                "%YAML 1.1\n---\na: &a {t: 0.25, n: \"1,5\\x41\"}\nb:\n  - *a\n  - <<: *a\n    c: !!str |\n      text\n"
            })
    void documents(String sample) {
        for (byte[] bytes : List.of(sample.getBytes(UTF_8), sample.getBytes(UTF_16))) {
            assertMixed(Mutations.fuzz(bytes, 1, ROUNDS, input -> {
                Node top = Documents.read(UserFile.of("d", input));
                visit(top);
                assertThat(Json.write(top)).isNotEmpty();
            }));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Titel;;\r\nname;time [s];torque_Nm\r\n-;s;Nm\r\n\"a;\"\"b\";0,25;1.500\r\nFö;2;-22\r\nSumme;;3\r\n",
                "time,torque,radial\n0.25,\"1,500\",\n# note\n2,-2.2e1,5\n",
                "# time torque (Nm)\n0.25  22\n\"2\" 1\n"
            })
    void tables(String sample) {
        assertMixed(Mutations.fuzz(sample.getBytes(UTF_8), 2, ROUNDS, input -> read(UserFile.of("t.csv", input))));
    }

    @Test
    void workbooksAndTheirParts() throws IOException {
        byte[] book = WorkbookTest.plain();
        Map<String, byte[]> parts = Archives.parts(book);

        assertMixed(Mutations.fuzz(book, 3, ROUNDS / 5, input -> read(UserFile.of("t.xlsx", input))));
        for (String name : List.of(Archives.FIRST_SHEET, "xl/sharedStrings.xml", "xl/workbook.xml", "xl/styles.xml")) {
            assertMixed(
                    Mutations.fuzz(parts.get(name), 4, ROUNDS / 15, input -> read(Archives.with(parts, name, input))));
        }
    }

    private static void assertMixed(Outcome outcome) {
        assertThat(outcome.accepted()).isPositive();
        assertThat(outcome.refused()).isPositive();
    }

    private static void visit(Node node) {
        Problems problems = new Problems();
        problems.check(() -> assertThat(node.number()).isFinite());
        if (node.isObject()) {
            node.allowOnly(List.of("t", "n"), problems);
            node.fields().values().forEach(InputFuzzTest::visit);
        } else if (node.isList()) {
            node.items().forEach(InputFuzzTest::visit);
        }
    }

    private static void read(UserFile file) {
        Problems problems = new Problems();
        problems.check(() -> Grid.open(file).forEach(row -> {
            for (int column = 0; column < row.size(); column++) {
                if (row.isNumber(column)) {
                    assertThat(row.number(column)).isFinite();
                }
            }
        }));
        Table table = TableReader.readList(file, SEGMENTS);
        assertThat(table.warnings()).doesNotContain("");
        assertThat(Inputs.numbers(table)).allMatch(Double::isFinite);
    }
}
