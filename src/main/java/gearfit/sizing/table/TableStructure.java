package gearfit.sizing.table;

import gearfit.base.Wording;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.table.Heading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the columns of a table are called, and where its data begin. {@link HeaderSearch} finds it. Columns count from 0
 * here, and from 1 for the user.
 *
 * @param headings one for each column; blank where the table has no header
 * @param isScopeExport whether TwinCAT Scope wrote the table, which makes it a trace
 * @param firstRows the rows of data among the first {@link #HEAD_ROWS} of the file
 */
record TableStructure(List<Heading> headings, boolean isScopeExport, List<Row> firstRows) {
    /** How many rows are read to tell the structure; a trace may have millions. */
    static final int HEAD_ROWS = 300;

    static final Heading BLANK = new Heading("", "", "");

    private static final Pattern COMMENT_HEADING =
            Pattern.compile("(?i)comments?|notes?|remarks?|events?|markers?|labels?|Kommentar|Bemerkung(en)?|Notiz");

    IntStream columns() {
        return IntStream.range(0, headings.size());
    }

    Heading heading(int column) {
        return headings.get(column);
    }

    boolean hasNumbers(int column) {
        return firstRows.stream().anyMatch(row -> row.isNumber(column));
    }

    /** The line of the file in which the data begin. */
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

    /** The heading as written, or the number of a column that has none. */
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
    List<Row> rowsAboveData(Grid grid) {
        return grid.head(HEAD_ROWS).stream()
                .filter(row -> row.line() < firstLine())
                .toList();
    }

    /** The most cells that one of the first rows has. */
    int width() {
        return firstRows.stream().mapToInt(Row::size).max().orElse(0);
    }

    /**
     * False if there are more headings than columns of data. Then a heading was split at a separator in it, and those
     * after it stand over the wrong data.
     */
    boolean headingsMatchData(boolean splitAtSpaces) {
        return headings.stream()
                .skip(width())
                // A last column of comments may be empty. Where spaces separate cells, its heading may just as well be
                // the tail of a split one.
                .allMatch(heading -> heading.text().isEmpty()
                        || (!splitAtSpaces
                                && COMMENT_HEADING.matcher(heading.text()).matches()));
    }

    /** This structure with its columns known by number only, except for a scope export's time column. */
    TableStructure unnamed() {
        List<Heading> blank = new ArrayList<>(Collections.nCopies(width(), BLANK));
        if (isScopeExport) {
            blank.set(0, headings.get(0));
        }
        return new TableStructure(List.copyOf(blank), isScopeExport, firstRows);
    }

    /** Whether several channels of a scope have time columns of their own. */
    boolean hasSeveralTimeColumns() {
        return isScopeExport
                && headings.stream().filter(headings.get(0)::equals).count() > 1;
    }
}
