package gearfit.input.grid;

import com.fasterxml.jackson.core.io.NumberInput;
import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.input.number.DecimalMark;
import gearfit.input.number.Numbers;
import gearfit.input.number.Numeral;
import gearfit.input.number.PlainNumeral;
import gearfit.input.table.Heading;
import java.util.List;
import java.util.stream.IntStream;

/** An immutable row of a {@link Grid}. Columns count from 0; cells are trimmed, and empty past the row's end. */
public final class Row {
    private final Grid grid;
    private final int line;
    private final String text;
    private final int[] bounds;
    private final CellKind[] kinds;

    public Row(Grid grid, int line, String text, int[] bounds, CellKind[] kinds) {
        this.grid = grid;
        this.line = line;
        this.text = text;
        this.bounds = bounds;
        this.kinds = kinds;
    }

    /** The line of the file or the row of the sheet, as the user sees it. */
    public int line() {
        return line;
    }

    /** Such as "trace.csv, line 12" or "parts.xlsx, sheet 'Drives', row 12". */
    public String place() {
        return grid.place(line);
    }

    /** {@link #place} in every language. */
    public Phrase where() {
        return grid.where(line);
    }

    /** The number of cells, empty ones too. */
    public int size() {
        return bounds.length / 2;
    }

    public boolean isEmpty(int column) {
        return column >= size() || bounds[2 * column] == bounds[2 * column + 1];
    }

    public String text(int column) {
        return column >= size() ? "" : text.substring(bounds[2 * column], bounds[2 * column + 1]);
    }

    public List<String> texts() {
        return IntStream.range(0, size()).mapToObj(this::text).toList();
    }

    /** Whether the cell holds a number, ambiguous or not. */
    public boolean isNumber(int column) {
        if (isEmpty(column) || kind(column) != CellKind.TEXT) {
            return kind(column) == CellKind.NUMBER;
        }
        return PlainNumeral.scan(text, bounds[2 * column], bounds[2 * column + 1]) != PlainNumeral.OTHER
                || Numbers.isNumber(text(column));
    }

    /** A finite number, read with the decimal mark that the file shows. Fast enough for millions of cells. */
    public double number(int column) {
        if (kind(column) == CellKind.NUMBER) {
            return NumberInput.parseDouble(text(column), true);
        }
        if (!isEmpty(column) && kind(column) == CellKind.TEXT) {
            int from = bounds[2 * column];
            int to = bounds[2 * column + 1];
            PlainNumeral form = PlainNumeral.scan(text, from, to);
            if (form != PlainNumeral.OTHER && (!form.isAmbiguous() || form.mark() == markFor(column))) {
                return PlainNumeral.value(text, from, to);
            }
        }
        return cell(column).number();
    }

    /** The cell, whose errors name its column by number or letter. */
    public Cell cell(int column) {
        return new Cell(this, column, new Heading("", "", ""));
    }

    /** The error "PLACE: what", to throw or collect. */
    public BadInputException error(String what) {
        return new BadInputException(place() + ": " + what);
    }

    /** Refuses a row of a text table with values past so many columns, as unquoted decimal commas give. */
    public void requireAtMost(int columns) {
        for (int column = columns; column < size() && !grid.isSheet(); column++) {
            if (!isEmpty(column)) {
                throw tooWide(columns);
            }
        }
    }

    public BadInputException tooWide(int columns) {
        String cure = grid.separator() == Separator.COMMA
                ? Messages.text("input.writeNumbersDecimalPointPut")
                : Messages.text("input.removeExtraCellsPut");
        return error(
                columns == 1
                        ? Messages.text("input.cellsButTableColumn", size(), cure)
                        : Messages.text("input.cellsButTableColumns", size(), columns, cure));
    }

    public Grid grid() {
        return grid;
    }

    int characters() {
        return text.length();
    }

    public CellKind kind(int column) {
        return column < kinds.length ? kinds[column] : CellKind.TEXT;
    }

    public int filledCells() {
        int count = 0;
        for (int column = 0; column < size(); column++) {
            count += isEmpty(column) ? 0 : 1;
        }
        return count;
    }

    /** Whether most of its cells are numbers, unlike those of a preamble of names and values. */
    public boolean isData() {
        int numbers = 0;
        for (int column = 0; column < size(); column++) {
            numbers += isNumber(column) ? 1 : 0;
        }
        return 2 * numbers > filledCells();
    }

    /** The decimal mark that the cell shows beyond doubt. */
    DecimalMark provenMark(int column) {
        if (isEmpty(column) || kind(column) != CellKind.TEXT) {
            return DecimalMark.UNKNOWN;
        }
        PlainNumeral form = PlainNumeral.scan(text, bounds[2 * column], bounds[2 * column + 1]);
        if (form == PlainNumeral.OTHER) {
            return Numeral.of(text(column)).provenMark();
        }
        return form.isAmbiguous() ? DecimalMark.UNKNOWN : form.mark();
    }

    /** The mark that is written in an ambiguous cell, whether it is meant for decimals or for thousands. */
    DecimalMark writtenMark(int column) {
        return text(column).indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    DecimalMark markFor(int column) {
        return grid.marks().settle(this, column);
    }
}
