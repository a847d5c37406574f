package gearfit.input.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.input.grid.Cell;
import gearfit.input.grid.Row;
import gearfit.input.grid.Separator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A data row of a {@link Table}. Asking for a cell refuses a row whose cells may have shifted, and no other row. */
public final class TableRow {
    private final Table table;
    private final Row row;

    TableRow(Table table, Row row) {
        this.table = table;
        this.row = row;
    }

    /** The line of the file or the row of the sheet, as the user sees it. */
    public int line() {
        return row.line();
    }

    /** Such as "parts.csv, line 4" or "parts.xlsx, sheet 'Drives', row 4". */
    public String place() {
        return row.place();
    }

    /** {@link #place} in every language. */
    public Phrase where() {
        return row.where();
    }

    /** The error "PLACE: what", to throw or collect. */
    public BadInputException error(String what) {
        return row.error(what);
    }

    /** The cell, unless it is empty or the table lacks the column. */
    public Optional<Cell> find(Column column) {
        requireAligned();
        return table.position(column)
                .map(at -> new Cell(row, at, table.headings().get(at)))
                .filter(Cell::isFilled);
    }

    /** A cell that must be filled. */
    public Cell get(Column column) {
        return find(column).orElseThrow(() -> error(Messages.text("input.emptyFillRemoveRow", column.name())));
    }

    private void requireAligned() {
        int columns = table.headings().size();
        int named = columns;
        Separator separator = row.grid().separator();
        if (table.mayHaveSplitNumbers() && hasAdjacentNumbers()) {
            // A decimal comma may have split a number in two. So even a value under the header's trailing comma, or one
            // empty cell too many, means that the cells have shifted.
            while (table.headings().get(named - 1).text().isEmpty()) {
                named--;
            }
            if (row.size() > columns) {
                throw row.tooWide(columns);
            }
        }
        row.requireAtMost(named);
        if (separator.isSpaces() && row.size() < columns) {
            throw error(Messages.text("input.cellsButTableColumnsSpaces", row.size(), columns));
        }
    }

    private boolean hasAdjacentNumbers() {
        return IntStream.range(1, row.size()).anyMatch(column -> row.isNumber(column - 1) && row.isNumber(column));
    }

    /** All its cells, also those of columns that are not expected. */
    public List<String> texts() {
        return row.texts();
    }
}
