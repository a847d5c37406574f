package gearfit.sizing.table;

import gearfit.base.Messages;
import gearfit.input.Limits;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.table.Heading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header and the first row of data in a table, which may begin with titles, settings and a row of units. */
final class HeaderSearch {
    private final List<Row> head;
    private final List<String> chosenNames;

    private HeaderSearch(List<Row> head, List<String> chosenNames) {
        this.head = head;
        this.chosenNames = chosenNames;
    }

    /** The chosen names are those by which the user has picked columns; they mark the header as known names do. */
    static TableStructure structureOf(Grid grid, List<String> chosenNames) {
        HeaderSearch search = new HeaderSearch(grid.head(TableStructure.HEAD_ROWS), chosenNames);
        return search.scopeExport()
                .or(search::plainTable)
                .orElseThrow(() -> grid.error(Messages.text("sizing.noRowsNumbersFound")));
    }

    private Optional<TableStructure> scopeExport() {
        int data = firstFrom(0, row -> row.isNumber(0) && isMostlyNumbers(row));
        // The preamble of a scope export has a row "Name" too, so the search goes upward from the data.
        for (int index = data - 1; index >= 0 && data < head.size(); index--) {
            Row row = head.get(index);
            if (ScopeHeader.namesChannels(row) && filledCells(row) >= Math.max(2, filledCells(head.get(data)))) {
                return Optional.of(ScopeHeader.structure(head, index, data));
            }
        }
        return Optional.empty();
    }

    /** Nothing if the table has no data. */
    private Optional<TableStructure> plainTable() {
        int sureHeader = firstFrom(0, row -> numberCells(row) == 0 && channelCells(row) > 1);
        int data = sureHeader < head.size()
                ? firstFrom(sureHeader, row -> numberCells(row) > 1)
                : firstFrom(0, HeaderSearch::isMostlyNumbers);
        if (data == head.size()) {
            return Optional.empty();
        }
        // Of equally likely rows, the header is the one nearest to the data.
        return Optional.of(IntStream.range(0, data)
                .filter(index -> headerScore(index) > 0)
                .boxed()
                .max(Comparator.comparingInt(this::headerScore).thenComparing(index -> index))
                .map(this::withHeader)
                .orElseGet(() -> structure(Collections.nCopies(head.get(data).size(), TableStructure.BLANK), data)));
    }

    private TableStructure withHeader(int header) {
        List<Heading> headings = new ArrayList<>();
        head.get(header).texts().forEach(text -> headings.add(Heading.parse(text)));
        Row below = head.get(header + 1);
        if (Heading.isUnitRow(below)) {
            for (int column = 0; column < headings.size(); column++) {
                headings.set(column, headings.get(column).withUnit(below.cell(column)));
            }
        }
        // A row with any number is data, however faulty its other cells are.
        return structure(headings, firstFrom(header + 1, row -> numberCells(row) > 0));
    }

    private TableStructure structure(List<Heading> headings, int data) {
        return new TableStructure(List.copyOf(headings), false, head.subList(data, head.size()));
    }

    /** Cells that name a channel count most, and then all filled cells, since a title has few. */
    private int headerScore(int index) {
        Row row = head.get(index);
        return isUnitRow(row) ? 0 : Limits.COLUMNS * channelCells(row) + filledCells(row);
    }

    /** How many of the row's cells name a channel. */
    private int channelCells(Row row) {
        return isUnitRow(row)
                ? 0
                : (int) row.texts().stream()
                        .map(Heading::parse)
                        .filter(this::namesChannel)
                        .count();
    }

    private boolean namesChannel(Heading heading) {
        return chosenNames.stream().anyMatch(heading.name()::equalsIgnoreCase)
                || Stream.of(Channel.values()).anyMatch(channel -> channel.likeness(heading) > 0);
    }

    /** The index of the first such row from this one on, or the number of rows if there is none. */
    private int firstFrom(int from, Predicate<Row> wanted) {
        int index = from;
        while (index < head.size() && !wanted.test(head.get(index))) {
            index++;
        }
        return index;
    }

    /** A header of the symbols n and M would pass for the units newton and metre. */
    private static boolean isUnitRow(Row row) {
        return Heading.isUnitRow(row) && !row.texts().contains("n");
    }

    private static boolean isMostlyNumbers(Row row) {
        return 2 * numberCells(row) > filledCells(row);
    }

    private static int numberCells(Row row) {
        return (int) IntStream.range(0, row.size()).filter(row::isNumber).count();
    }

    private static int filledCells(Row row) {
        return (int) row.texts().stream().filter(text -> !text.isEmpty()).count();
    }
}
