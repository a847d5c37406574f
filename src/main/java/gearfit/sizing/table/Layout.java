package gearfit.sizing.table;

import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.Limits;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.table.Heading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table's data begin and what its columns are called.
 *
 * @param scope whether it is an export of TwinCAT Scope, which is always a trace
 * @param firstRows the first of the data
 */
record Layout(List<Heading> headings, boolean scope, List<Row> firstRows) {
    static final int HEAD_ROWS = 300;
    private static final String SCOPE_NAME = "Name";

    /** TwinCAT's full time stamps count 100 ns since 1601, which has been more than this since 1918. */
    private static final double FULL_TIME_STAMP = 1e17;

    private static final Pattern REMARKS =
            Pattern.compile("(?i)comments?|notes?|remarks?|events?|markers?|labels?|Kommentar|Bemerkung(en)?|Notiz");

    /** The names are those by which the user has chosen columns. */
    static Layout of(Grid grid, List<String> names) {
        List<Row> head = grid.head(HEAD_ROWS);
        int timed = first(head, 0, row -> row.isNumber(0) && isData(row));
        // A scope's preamble has a row "Name" too, so the search goes upward.
        for (int index = timed - 1; index >= 0 && timed < head.size(); index--) {
            if (isScopeHeader(head.get(index), head.get(timed))) {
                return scope(head, index, timed);
            }
        }
        int data = first(head, 0, Layout::isData);
        int named = first(head, 0, row -> numbers(row) == 0 && known(row, names) > 1);
        data = named < head.size() ? first(head, named, row -> numbers(row) > 1) : data;
        if (data == head.size()) {
            throw grid.error(
                    Messages.text(
                            "no rows of numbers were found. Give columns of time, speed and torque under a header.",
                            "es wurden keine Zeilen mit Zahlen gefunden. Spalten für Zeit, Drehzahl und Moment unter einer Kopfzeile angeben."));
        }
        Optional<Integer> header = IntStream.range(0, data)
                .filter(index -> score(head.get(index), names) > 0)
                .boxed()
                .max(Comparator.comparingInt((Integer index) -> score(head.get(index), names))
                        .thenComparing(index -> index));
        if (header.isPresent()) {
            return plain(head, header.get());
        }
        Heading none = new Heading("", "", "");
        return new Layout(Collections.nCopies(head.get(data).size(), none), false, head.subList(data, head.size()));
    }

    int firstLine() {
        return firstRows.get(0).line();
    }

    /** Whether the user means this column: by its heading, or by its number from 1. */
    boolean isCalled(int column, String name) {
        Heading heading = headings.get(column);
        return heading.text().equalsIgnoreCase(name)
                || heading.name().equalsIgnoreCase(name)
                || name.equals(Integer.toString(column + 1));
    }

    String name(int column) {
        String text = headings.get(column).text();
        return text.isEmpty() ? Integer.toString(column + 1) : text;
    }

    String quoted(int column) {
        return Wording.quote(name(column));
    }

    HeadingWords words(int column) {
        return new HeadingWords(headings.get(column));
    }

    /** As "'a', 'b' and 'c'". */
    String listed(IntStream columns) {
        return Wording.and(columns.limit(20).mapToObj(this::quoted).toList());
    }

    /** The rows above the data: the header, and whatever precedes it. */
    List<Row> above(Grid grid) {
        return grid.head(HEAD_ROWS).stream()
                .filter(row -> row.line() < firstLine())
                .toList();
    }

    /** The most cells that one of the first rows has. */
    int width() {
        return firstRows.stream().mapToInt(Row::size).max().orElse(0);
    }

    /** With more names than columns, one name was split, and all behind it stand over the wrong data. */
    boolean linesUp(boolean splitAtSpaces) {
        return headings.stream()
                .skip(width())
                // An empty column of remarks leaves no cell, but between spaces that is no proof.
                .allMatch(heading -> heading.text().isEmpty()
                        || (!splitAtSpaces && REMARKS.matcher(heading.text()).matches()));
    }

    /** With numbers in place of the names. Only a scope's one time column is still known. */
    Layout unnamed() {
        List<Heading> blank = new ArrayList<>(Collections.nCopies(width(), new Heading("", "", "")));
        if (scope) {
            blank.set(0, headings.get(0));
        }
        return new Layout(List.copyOf(blank), scope, firstRows);
    }

    /** Whether several channels of a scope have time columns of their own. */
    boolean hasSeveralClocks() {
        return scope && headings.stream().filter(headings.get(0)::equals).count() > 1;
    }

    private static Layout plain(List<Row> head, int header) {
        List<Heading> headings = new ArrayList<>();
        head.get(header).texts().forEach(text -> headings.add(Heading.parse(text)));
        int first = header + 1;
        Row below = head.get(first);
        if (Heading.isUnitRow(below)) {
            for (int column = 0; column < headings.size(); column++) {
                headings.set(column, headings.get(column).withUnit(below.cell(column)));
            }
        }
        // A row with any number is data, however faulty its other cells.
        first = first(head, first, row -> numbers(row) > 0);
        return new Layout(List.copyOf(headings), false, head.subList(first, head.size()));
    }

    /** Each "Name" stands over a time column, and the channels behind it have their units in the row "Unit". */
    private static Layout scope(List<Row> head, int header, int data) {
        Row names = head.get(header);
        Map<String, List<String>> facts = new HashMap<>();
        int first = header + 1;
        for (; first < data && !head.get(first).isNumber(0); first++) {
            Row row = head.get(first);
            facts.put(row.text(0).toLowerCase(Locale.ROOT), aligned(row, names));
        }
        boolean fullStamps =
                new Problems().attempt(() -> head.get(data).number(0)).orElse(0.0) > FULL_TIME_STAMP;
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            Heading heading = Heading.parse(names.text(column));
            String unit = fact(facts, "unit", column).replaceAll("(?i)^\\(?none\\)?$", "");
            unit = unit.isEmpty() && fact(facts, "symbolcomment", column).contains("%") ? "%" : unit;
            // A channel can be given any name, and its variable says what it is.
            String variable = facts.getOrDefault("symbolname", List.of()).size() == names.size()
                    ? fact(facts, "symbolname", column).replaceFirst(".*\\.", "")
                    : "";
            String name = heading.name().contains(variable) ? heading.name() : heading.name() + " " + variable;
            headings.add(
                    heading.text().equalsIgnoreCase(SCOPE_NAME)
                            ? new Heading("time", "time", fullStamps ? "100 ns" : "ms")
                            : new Heading(heading.text(), name, unit.isEmpty() ? heading.unit() : unit));
        }
        return new Layout(List.copyOf(headings), true, head.subList(first, head.size()));
    }

    private static String fact(Map<String, List<String>> facts, String row, int column) {
        List<String> cells = facts.getOrDefault(row, List.of());
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Where spaces separate the cells, an empty one vanishes; the labels show where. */
    private static List<String> aligned(Row row, Row names) {
        List<String> cells = new ArrayList<>(row.texts());
        for (int column = 1; column < Math.min(cells.size(), names.size()); column++) {
            if (cells.get(column).equals(row.text(0)) && !names.text(column).equalsIgnoreCase(SCOPE_NAME)) {
                cells.add(column, "");
            }
        }
        return cells;
    }

    private static boolean isScopeHeader(Row row, Row data) {
        return row.text(0).equalsIgnoreCase(SCOPE_NAME)
                && filled(row) >= filled(data)
                && filled(row) > 1
                && row.texts().stream().noneMatch(text -> Channel.TIME.column().matches(Heading.parse(text)));
    }

    /** Its known columns count most; then its width, since a title has few cells. */
    private static int score(Row row, List<String> names) {
        return isUnits(row) ? 0 : Limits.COLUMNS * known(row, names) + filled(row);
    }

    /** How many of its cells name a channel. */
    private static int known(Row row, List<String> names) {
        int known = 0;
        for (String text : isUnits(row) ? List.<String>of() : row.texts()) {
            Heading heading = Heading.parse(text);
            boolean chosen = names.stream().anyMatch(name -> name.equalsIgnoreCase(heading.name()));
            known += chosen || Stream.of(Channel.values()).anyMatch(each -> each.likeness(heading) > 0) ? 1 : 0;
        }
        return known;
    }

    /** The headings n and M look like units. */
    private static boolean isUnits(Row row) {
        return Heading.isUnitRow(row) && !row.texts().contains("n");
    }

    private static int first(List<Row> rows, int from, Predicate<Row> wanted) {
        int index = from;
        while (index < rows.size() && !wanted.test(rows.get(index))) {
            index++;
        }
        return index;
    }

    private static boolean isData(Row row) {
        return 2 * numbers(row) > filled(row);
    }

    private static int numbers(Row row) {
        return (int) IntStream.range(0, row.size()).filter(row::isNumber).count();
    }

    private static int filled(Row row) {
        return (int) row.texts().stream().filter(text -> !text.isEmpty()).count();
    }
}
