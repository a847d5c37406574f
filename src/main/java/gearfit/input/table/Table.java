package gearfit.input.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.grid.Separator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The data rows of a user's table, at least one, with the expected columns that it has. */
public final class Table {
    private static final int SHORT_NAME = 5;

    /** Something of the file that is not among the table's rows. */
    public record Omission(Kind kind, Phrase place, Phrase text) {

        /** What is left out. */
        public enum Kind {
            SHEET,
            COMMENT,
            /** A row that is marked as a comment, but holds numbers. */
            COMMENTED_DATA,
            TOTALS
        }
    }

    private final Grid grid;
    private final List<Column> expected;
    private final List<Heading> headings;
    private final Map<Column, Integer> positions;
    private final List<Row> rows;
    private final List<Omission> omissions;
    private final boolean mayHaveSplitNumbers;

    Table(
            Grid grid,
            List<Column> expected,
            List<Heading> headings,
            Map<Column, Integer> positions,
            List<Row> rows,
            List<Omission> omissions) {
        this.grid = grid;
        this.expected = List.copyOf(expected);
        this.headings = List.copyOf(headings);
        this.positions = positions;
        this.rows = rows;
        this.omissions = List.copyOf(omissions);
        this.mayHaveSplitNumbers = grid.separator() == Separator.COMMA
                && (!grid.marks().showsOnlyPoints()
                        || rows.stream()
                                .anyMatch(row -> row.size() != rows.get(0).size()));
    }

    /** Such as "parts.csv" or "parts.xlsx, sheet 'Drives'". */
    public String place() {
        return grid.place();
    }

    /** The error "PLACE: what", to throw or collect. */
    public BadInputException error(String what) {
        return grid.error(what);
    }

    public List<TableRow> rows() {
        return rows.stream().map(row -> new TableRow(this, row)).toList();
    }

    public boolean has(Column column) {
        return positions.containsKey(column);
    }

    /** The column's heading with its unit, which the caller must check and apply. */
    public Optional<Heading> heading(Column column) {
        return position(column).map(headings::get);
    }

    /** The headings that name no expected column. */
    public List<Heading> otherHeadings() {
        return IntStream.range(0, headings.size())
                .filter(column -> !positions.containsValue(column))
                .mapToObj(headings::get)
                .filter(heading -> !heading.text().isEmpty())
                .toList();
    }

    public List<Omission> omissions() {
        return omissions;
    }

    /** The filled cells of each column that is not expected, by its heading; a column without one has its number. */
    public Map<Heading, List<String>> otherColumns() {
        Map<Heading, List<String>> others = new LinkedHashMap<>();
        int width = rows.stream().mapToInt(Row::size).max().orElse(0);
        IntStream.range(0, width)
                .filter(column -> !positions.containsValue(column))
                .forEach(column -> {
                    boolean named = column < headings.size()
                            && !headings.get(column).text().isEmpty();
                    Heading heading = named ? headings.get(column) : new Heading(Integer.toString(column + 1), "", "");
                    others.merge(
                            heading,
                            rows.stream()
                                    .map(row -> row.text(column))
                                    .filter(text -> !text.isEmpty())
                                    .toList(),
                            (first, second) -> first.isEmpty() ? second : first);
                });
        return others;
    }

    /** What the user should be told was not read: other sheets, a row of totals, columns that look misspelt. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>();
        omissions.forEach(omission -> all.add(omission.place + ": " + omission.text));
        all.addAll(misspeltColumns());
        return all;
    }

    /** A message for each heading that nearly names an absent column: errors, where a lost column falsifies results. */
    public List<String> misspeltColumns() {
        return misspeltColumns(heading -> true);
    }

    /** The same among some of the headings. */
    public List<String> misspeltColumns(Predicate<Heading> among) {
        List<String> messages = new ArrayList<>();
        for (Heading heading : otherHeadings().stream().filter(among).toList()) {
            expected.stream()
                    .filter(column -> !has(column) && column.names().stream().anyMatch(name -> isNear(heading, name)))
                    .findFirst()
                    .ifPresent(column -> messages.add(Messages.text(
                            "input.columnNotReadDid", place(), Wording.quote(heading.text()), column.name())));
        }
        return messages;
    }

    Optional<Integer> position(Column column) {
        return Optional.ofNullable(positions.get(column));
    }

    /** Whether commas may also stand inside numbers: only rows of one width with decimal points rule that out. */
    boolean mayHaveSplitNumbers() {
        return mayHaveSplitNumbers;
    }

    List<Heading> headings() {
        return headings;
    }

    private static boolean isNear(Heading heading, String name) {
        String key = Heading.key(name);
        LevenshteinDistance distance = new LevenshteinDistance(key.length() <= SHORT_NAME ? 1 : 2);
        return key.length() >= SHORT_NAME
                && (distance.apply(key, Heading.key(heading.name())) >= 0
                        || distance.apply(key, Heading.key(heading.text())) >= 0);
    }
}
