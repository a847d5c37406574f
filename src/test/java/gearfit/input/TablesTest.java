package gearfit.input;

import static gearfit.input.Inputs.NAME;
import static gearfit.input.Inputs.RADIAL;
import static gearfit.input.Inputs.SEGMENTS;
import static gearfit.input.Inputs.TIME;
import static gearfit.input.Inputs.TORQUE;
import static gearfit.input.Inputs.file;
import static gearfit.input.Inputs.numbers;
import static gearfit.input.Inputs.refusal;
import static gearfit.input.Inputs.segments;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.input.grid.Cell;
import gearfit.input.table.Column;
import gearfit.input.table.Heading;
import gearfit.input.table.Table;
import gearfit.input.table.TableReader;
import gearfit.input.table.TableRow;
import gearfit.input.text.UserFile;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final Column CODE = Column.required("code");
    private static final Column BRAKE = Column.optional("brake");
    private static final List<Column> PARTS = List.of(CODE, NAME, BRAKE);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,torque\n0.25,-22\n2,1500",
                "time,torque\n0.25,-22,\n2,1500,",
                "time,torque\n\"0,25\",-22\n2,\"1.500\"",
                "time, torque\n0.25, -22\n2, \"1,500\"",
                "sep=;\r\nZeit;Drehmoment\r\n0,25;−22\r\n2;1.500\r\n;\r\n",
                "Axis X, rev. 1.2\n\nName:;Hub\n TIME \t Torque\u200b\r0,25\t-22\r\r2\t1\u00a0500",
                "torque:time\n-22:0,25\n1500:2",
                "| time | torque |\n|---|---|\n| 0.25 | -22 |\n| 2 | 1500 |",
                "time [s] torque (Nm)\n 0,25   -22\n 2  1500",
                "# time torque\n# 9 9\n0.25 -22\n2 1500",
                "name    time in s   torque\nrun up  0.25        -22\n# old  9  9\nhold  2  1500",
                "time;torque\ns;Nm\n0,25 s;-22 Nm\ntime;torque\ns;Nm\n# slow\n2;1500\nSumme;1478",
                "Pos;time;torque\n1.1;0,25;-22\n1.2;2;1.500",
                "time;torque\n0,25;-22\ntime;torque;note\n2;1500",
                "```csv\n\"time\",\"torque\"\n\"2.5E-01\",\"-22\"\n2,1.5e3\n```\n\u001a"
            })
    void readsTheSameTableInEveryForm(String text) {
        assertThat(numbers(segments(text))).containsExactly(0.25, -22.0, 2.0, 1500.0);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,CRLF", "IBM850,CRLF", "x-MacRoman,CR", "UTF-16LE,CRLF", "UTF-8,CR"})
    void readsAPartsListAsExcelSavesIt(String charset, String lineEnd) {
        String text =
                "Angebot;;\n;;\nName;Code;Brake\nFörderband groß;PE412_0120\u00a0LM403U;ja\n;;\nTür;P431 EZ402U;\n";
        byte[] bytes = text.replace("\n", lineEnd.equals("CR") ? "\r" : "\r\n").getBytes(Charset.forName(charset));

        assertThat(TableReader.readList(UserFile.of("parts.csv", bytes), PARTS).rows())
                .map(row -> row.line() + " " + row.get(NAME).text() + "/"
                        + row.get(CODE).text() + "/"
                        + row.find(BRAKE).map(Cell::flag).orElse(false))
                .containsExactly("4 Förderband groß/PE412_0120 LM403U/true", "6 Tür/P431 EZ402U/false");
    }

    @Test
    void refusesACodePageThatWouldGarbleNames() {
        byte[] bytes = "code;name\nP431;Привод".getBytes(Charset.forName("windows-1251"));

        assertThat(refusal(() -> TableReader.read(UserFile.of("p.csv", bytes), PARTS)))
                .contains("line 2", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Code\n", "Drives for X\n\ncode:\n"})
    void readsAListOfOneCodeALine(String header) {
        String text = header + "# drives; for X\nP431 EZ402U  # left, top\n\n\"PE412_0120 LM403U\"\n  pha522 ez401u;\n";

        assertThat(TableReader.readList(file("list.txt", text), PARTS).rows())
                .map(row -> row.get(CODE).text())
                .containsExactly("P431 EZ402U", "PE412_0120 LM403U", "pha522 ez401u");
    }

    @ParameterizedTest
    @CsvSource({
        "Speed [rpm],Speed,rpm",
        "torque (Nm),torque,Nm",
        "time_s,time,s",
        "t/ms,t,ms",
        "n / 1/min,n,1/min",
        "Zeit in s,Zeit,s",
        "end_speed,end_speed,''",
        "end_speed_rpm,end_speed,rpm",
        "L (max) (dB(A)),L (max),dB(A)"
    })
    void splitsAHeading(String text, String name, String unit) {
        assertThat(Heading.parse(text)).isEqualTo(new Heading(text, name, unit));
    }

    @Test
    void takesUnitsFromASecondRowUnlessTheyContradict() {
        Table table = segments("name;t;torque\n-;[ms];kNm\na;1;2");

        assertThat(table.heading(TIME).orElseThrow().unit()).isEqualTo("ms");
        assertThat(table.heading(TORQUE).orElseThrow().unit()).isEqualTo("kNm");
        assertThat(refusal(() -> segments("time_s;torque\nms;Nm\n1;2"))).contains("line 2", "differs");
        assertThat(refusal(() -> numbers(segments("time_s;torque\n5 ms;2")))).contains("'5 ms' is not a number");
    }

    @Test
    void letterCaseTellsColumnsApartOnlyWhereItMust() {
        Column small = Column.required("h");
        Column large = Column.required("H");
        TableRow row = TableReader.read(file("d.csv", "H;h\n2;1"), List.of(small, large))
                .rows()
                .get(0);

        assertThat(row.get(small).integer()).isEqualTo(1);
        assertThat(row.get(large).integer()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time;torque\n1;1.500",
                "time;torque\n1;1,500",
                "time,torque\n1,\"1,500\"",
                "time;torque\n0.5;1,500\n0,5;2",
                "time;torque;Pos\n1;1.500;1.1"
            })
    void neverGuessesAnAmbiguousNumber(String text) {
        assertThat(refusal(() -> numbers(segments(text)))).contains("line 2, column 'torque'", "500' is ambiguous");
    }

    @Test
    void aColumnsOwnMarkComesFirstAndACommaFileHasPoints() {
        assertThat(numbers(segments("time;torque\n1.500;1,500\n0.5;2,5"))).containsExactly(1.5, 1.5, 0.5, 2.5);
        assertThat(numbers(segments("time,torque\n1.500,2"))).containsExactly(1.5, 2.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,torque\n1,5,22\n2,3", "time,torque,radial\n1,5,22,\n2,3,", "time,torque,\n1,5,22\n2,3,",
                "time,torque,radial\n0.5,1,500,\n2,3,", "time;torque\n1;5;22\n2;3", "name time torque\n1 5\na 2 3"
            })
    void refusesAShiftedRowAndNoOther(String text) {
        List<TableRow> rows = segments(text).rows();

        assertThat(refusal(() -> rows.get(0).get(TIME))).contains("duty.csv, line 2", "cells, but the table has");
        assertThat(rows.get(1).get(TORQUE).number()).isEqualTo(3);
    }

    @Test
    void quotesHoldSeparatorsAndLineEnds() {
        Table table = segments("name;time;torque\n\"a;\"\"b\"\"\nc\";1;2\n\"Big\" axis;1;2\n5\" drum;1;2");

        assertThat(table.rows())
                .map(row -> row.line() + row.get(NAME).text())
                .containsExactly("2a;\"b\"\nc", "4\"Big\" axis", "55\" drum");
        assertThat(refusal(() -> segments("name;time;torque\n\"a;1;2\nb;1;2"))).contains("line 2", "not closed");
    }

    @Test
    void saysWhatIsWrongWithAHeader() {
        assertThat(refusal(() -> segments("1;2\n3;4"))).contains("header with 'time' and 'torque'");
        assertThat(refusal(() -> segments("time;moment\n1;2"))).contains("line 1", "'torque' is missing");
        assertThat(refusal(() -> segments("time;torque;Torque\n1;2;3"))).contains("stands twice");
        assertThat(refusal(() -> segments("time;torque\n"))).contains("no data follows");
        assertThat(refusal(() -> TableReader.readList(file("l.csv", "P431;2\nP531;1"), PARTS)))
                .contains("header with 'code'");
        assertThat(TableReader.tryRead(file("d.csv", "time;speed\n1;2"), SEGMENTS))
                .isEmpty();
    }

    @Test
    void tellsWhatWasLeftOut() {
        Table table = segments("time;torque;radail_N;note\n1;2;3;x\n# 2;2;3;x\nTotal;2;3;");

        assertThat(table.has(RADIAL)).isFalse();
        assertThat(table.otherHeadings()).map(Heading::text).containsExactly("radail_N", "note");
        assertThat(table.warnings())
                .containsExactly(
                        "duty.csv, line 3: left out, like every row that starts with '# '.",
                        "duty.csv, line 4: left out as a row of totals.",
                        "duty.csv: the column 'radail_N' is not read. Did you mean 'radial'?");
    }
}
