package gearfit.input.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.grid.Separator;
import gearfit.input.text.UserFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads CSV, other text tables and XLSX by their column headings. {@link Grid} reads them without. */
public final class TableReader {
    private TableReader() {}

    /** Finds the separator or sheet and the header. Refuses a table that lacks a required column or has no rows. */
    public static Table read(Path file, List<Column> columns) {
        return read(UserFile.open(file), columns);
    }

    /** As {@link #read(Path, List)}. */
    public static Table read(UserFile file, List<Column> columns) {
        List<Grid> grids = candidateGrids(file);
        List<HeaderRow> headers = headers(grids, columns);
        return table(headers, columns).orElseThrow(() -> noHeader(grids.get(0), columns));
    }

    /** As {@link #read}, or nothing if no row near the top names all required columns. */
    public static Optional<Table> tryRead(UserFile file, List<Column> columns) {
        List<HeaderRow> complete = headers(candidateGrids(file), columns).stream()
                .filter(header -> header.missing(columns).isEmpty())
                .toList();
        return table(complete, columns);
    }

    /** As {@link #read}; but a file without a header is taken as values of the first column, one on each line. */
    public static Table readList(UserFile file, List<Column> columns) {
        List<Grid> grids = candidateGrids(file);
        List<HeaderRow> headers = headers(grids, columns).stream()
                .filter(header ->
                        header.positions().size() > 1 || header.missing(columns).isEmpty())
                .toList();
        return table(headers, columns).orElseGet(() -> {
            Grid grid = grids.stream()
                    .filter(each -> !each.head(1).isEmpty())
                    .findFirst()
                    .orElse(grids.get(0));
            return TableBody.withoutHeader(grid, columns.get(0)).orElseThrow(() -> noHeader(grid, columns));
        });
    }

    /** Each sheet of a workbook, or the text split at each separator. */
    private static List<Grid> candidateGrids(UserFile file) {
        if (Grid.isWorkbook(file)) {
            return Grid.sheets(file);
        }
        file.requireKnownEncoding();
        return Stream.of(Separator.values())
                .map(separator -> Grid.ofText(file, separator))
                .toList();
    }

    private static List<HeaderRow> headers(List<Grid> grids, List<Column> columns) {
        List<HeaderRow> headers = new ArrayList<>();
        Problems faults = new Problems();
        for (Grid grid : grids) {
            // A wrong separator can make a good file look faulty, so those errors are dropped. A real fault is reported
            // again when the table is read with the right one.
            List<Row> head = new ArrayList<>();
            (grid.isSheet() || grid.separator() == Separator.NONE ? faults : new Problems())
                    .check(() -> grid.collect(Grid.HEAD_ROWS, head));
            HeaderRow.find(head, columns).ifPresent(headers::add);
        }
        if (headers.isEmpty()) {
            faults.throwIfAny();
        }
        return headers;
    }

    private static Optional<Table> table(List<HeaderRow> headers, List<Column> columns) {
        return headers.stream().max(HeaderRow.BY_FIT).map(best -> {
            check(best, columns);
            List<Table.Omission> omissions = new ArrayList<>();
            for (HeaderRow other : headers) {
                Grid grid = other.row().grid();
                if (grid.isSheet()
                        && !other.equals(best)
                        && other.missing(columns).isEmpty()) {
                    omissions.add(new Table.Omission(
                            Table.Omission.Kind.SHEET,
                            grid.where(),
                            Messages.phrase(
                                    "input.notReadTableTaken", best.row().grid().where())));
                }
            }
            return TableBody.under(best, columns, omissions);
        });
    }

    private static void check(HeaderRow header, List<Column> columns) {
        Problems problems = new Problems();
        for (Column column : header.missing(columns)) {
            problems.add(header.row()
                    .error(Messages.text(
                            "input.columnMissingAddUnder",
                            column.name(),
                            Wording.or(column.names().stream()
                                    .limit(4)
                                    .map(Wording::quote)
                                    .toList()))));
        }
        for (String heading : header.clashes()) {
            problems.add(header.row().error(Messages.text("input.columnStandsTwiceRemove", heading)));
        }
        problems.throwIfAny();
    }

    private static BadInputException noHeader(Grid grid, List<Column> columns) {
        List<Column> required = columns.stream().filter(Column::isRequired).toList();
        List<String> names = (required.isEmpty() ? columns : required)
                .stream().map(column -> Wording.quote(column.name())).toList();
        return grid.error(Messages.text("input.noRowNamesColumns", Wording.and(names)));
    }
}
