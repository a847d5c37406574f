package gearfit.input.grid;

import gearfit.input.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers where the cells of one row after another lie in the row's text. */
final class RowBuilder {
    private final Grid grid;
    private final int[] bounds = new int[2 * Limits.COLUMNS];
    private int size;
    private int line;
    private boolean filled;

    RowBuilder(Grid grid) {
        this.grid = grid;
    }

    void start(int lineNumber) {
        line = lineNumber;
        size = 0;
        filled = false;
    }

    int size() {
        return size;
    }

    int line() {
        return line;
    }

    /** Adds a cell, trimmed. Empty cells past the last allowed column are dropped. */
    void add(CharSequence text, int from, int to) {
        int first = from;
        int last = to;
        while (first < last && text.charAt(first) <= ' ') {
            first++;
        }
        while (first < last && text.charAt(last - 1) <= ' ') {
            last--;
        }
        checkLength(last - first);
        if (size < Limits.COLUMNS) {
            bounds[2 * size] = first;
            bounds[2 * size++ + 1] = last;
            filled |= first < last;
        } else if (first < last) {
            throw Limits.exceeded(grid.place(line), Limits.COLUMNS, "input.columns", "input.removeThoseNotNeeded");
        }
    }

    void checkLength(int characters) {
        if (characters > Limits.CELL_CHARACTERS) {
            throw Limits.exceeded(
                    grid.place(line),
                    Limits.CELL_CHARACTERS,
                    "input.charactersInACell",
                    "input.shortenCloseQuoteOpens");
        }
    }

    /** The row, or null if all its cells are empty. */
    @Nullable
    Row build(String text, CellKind[] kinds) {
        return filled ? new Row(grid, line, text, Arrays.copyOf(bounds, 2 * size), kinds) : null;
    }
}
