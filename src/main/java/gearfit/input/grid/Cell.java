package gearfit.input.grid;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.number.DecimalMark;
import gearfit.input.number.Numbers;
import gearfit.input.number.Numeral;
import gearfit.input.table.Heading;
import gearfit.input.text.TypedText;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A cell of a table. An accessor that does not fit its content throws an error with the place and the cure. */
public final class Cell {
    private static final int LETTERS = 26;

    private final Row row;
    private final int column;
    private final Heading heading;

    public Cell(Row row, int column, Heading heading) {
        this.row = row;
        this.column = column;
        this.heading = heading;
    }

    /** Such as "parts.csv, line 4, column 'Brake'". */
    public String place() {
        String position = row.grid().isSheet() ? letters(column) : String.valueOf(column + 1);
        return Messages.text(
                "input.column", row.place(), heading.text().isEmpty() ? position : Wording.quote(heading.text()));
    }

    public boolean isEmpty() {
        return row.isEmpty(column);
    }

    /**
     * Whether the cell holds anything. An empty cell that is merged with the one above is refused, because the user
     * sees a value in it that would be lost.
     */
    public boolean isFilled() {
        if (isEmpty() && row.grid().merged().continues(row.line(), column)) {
            throw error(Messages.text("input.cellMergedOneAbove"));
        }
        return !isEmpty();
    }

    /** The trimmed text; a formula's last result. */
    public String text() {
        String text = row.text(column);
        if (row.kind(column) == CellKind.ERROR) {
            throw error(Messages.text("input.cellShowsErrorMend", Wording.quote(text)));
        }
        if (row.kind(column) == CellKind.UNCALCULATED) {
            throw error(Messages.text("input.formulaNoStoredResult", Wording.quote(text)));
        }
        return text;
    }

    /** A finite number, read with the decimal mark that the file shows. The column's own unit may follow it. */
    public double number() {
        String text = text();
        if (row.kind(column) == CellKind.DATE) {
            throw error(Messages.text("input.cellHoldsDateTime", text));
        }
        if (row.kind(column) == CellKind.NUMBER) {
            return row.number(column);
        }
        String digits = text.endsWith(heading.unit())
                ? text.substring(0, text.length() - heading.unit().length())
                : text;
        Numeral numeral = Numeral.of(digits);
        DecimalMark mark = numeral.isAmbiguous() ? row.markFor(column) : DecimalMark.UNKNOWN;
        return withPlaceInErrors(() -> Numbers.parse(numeral.isNumber() ? digits : text, mark));
    }

    /** A number without a fraction. */
    public int integer() {
        double value = number();
        return withPlaceInErrors(() -> Numbers.whole(value));
    }

    /** Yes or no, ja or nein, true or false, wahr or falsch, 1 or 0, x or empty. */
    public boolean flag() {
        String text = text();
        return withPlaceInErrors(() -> TypedText.flag(text));
    }

    /** The file that the text names, relative to the folder. */
    public Path fileIn(Path folder) {
        String text = text();
        return withPlaceInErrors(() -> TypedText.fileIn(folder, text));
    }

    /** The error "PLACE: what", to throw or collect. */
    public BadInputException error(String what) {
        return new BadInputException(place() + ": " + what);
    }

    private <T> T withPlaceInErrors(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw error(e.problems().get(0));
        }
    }

    /** A column as spreadsheets name it. */
    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
