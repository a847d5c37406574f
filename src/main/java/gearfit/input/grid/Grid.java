package gearfit.input.grid;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.input.Limits;
import gearfit.input.text.ContentKind;
import gearfit.input.text.LineReader;
import gearfit.input.text.TypedText;
import gearfit.input.text.UserFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text table or a sheet as they stand, without regard to a header; empty rows are left out. Each method
 * reads the file anew, so there is nothing to close.
 */
public final class Grid {
    /** How many rows from the top are searched for the header and the separator. */
    public static final int HEAD_ROWS = 300;

    private final UserFile file;
    private final @Nullable String sheet;
    private final Separator separator;
    private final MergedCells merged;
    private final Function<Grid, RowReader> reader;
    private @Nullable DecimalMarkSurvey marks;

    private Grid(
            UserFile file,
            @Nullable String sheet,
            Separator separator,
            MergedCells merged,
            Function<Grid, RowReader> reader) {
        this.file = file;
        this.merged = merged;
        this.sheet = sheet;
        this.separator = separator;
        this.reader = reader;
    }

    /** Opens a text table with any separator, or the sheet of a workbook that holds most numbers near its top. */
    public static Grid open(Path file) {
        return open(UserFile.open(file));
    }

    /** As {@link #open(Path)}. */
    public static Grid open(UserFile file) {
        List<Grid> sheets = sheets(file);
        Grid best = sheets.get(0);
        long mostRows = 0;
        for (Grid sheet : sheets.size() > 1 ? sheets : List.<Grid>of()) {
            long rows = sheet.head(HEAD_ROWS).stream().filter(Row::isData).count();
            if (rows > mostRows) {
                best = sheet;
                mostRows = rows;
            }
        }
        return best;
    }

    /** Each visible sheet of a workbook, the one that was open when it was saved first; or the one text table. */
    public static List<Grid> sheets(UserFile file) {
        if (isWorkbook(file)) {
            return SheetRows.sheets(file);
        }
        return List.of(ofText(file, Separator.of(firstLines(file))));
    }

    public static boolean isWorkbook(UserFile file) {
        ContentKind kind = file.kind();
        if (kind != ContentKind.TEXT && kind != ContentKind.WORKBOOK) {
            throw file.error(Messages.text("input.saveTableXlsxWithout", kind.description()));
        }
        return kind == ContentKind.WORKBOOK;
    }

    public static Grid ofText(UserFile file, Separator separator) {
        return new Grid(file, null, separator, new MergedCells(), grid -> new TextRows(grid, file, separator));
    }

    static Grid ofSheet(UserFile file, String sheet, MergedCells merged, Function<Grid, RowReader> reader) {
        return new Grid(file, sheet, Separator.NONE, merged, reader);
    }

    /** Such as "trace.csv" or "parts.xlsx, sheet 'Drives'". */
    public String place() {
        return where().toString();
    }

    /** The place of a row, for an error that is found after the row has gone by. */
    public String place(int line) {
        return where(line).toString();
    }

    /** {@link #place()} in every language, for a place that a document may print. */
    public Phrase where() {
        return sheet == null
                ? Phrase.verbatim(file.name())
                : Messages.phrase("input.sheet", file.name(), Wording.quote(sheet));
    }

    /** {@link #place(int)} in every language. */
    public Phrase where(int line) {
        return sheet == null ? UserFile.lineOf(file.name(), line) : Messages.phrase("input.row", where(), line);
    }

    /** The error "PLACE: what", to throw or collect. */
    public BadInputException error(String what) {
        return new BadInputException(place() + ": " + what);
    }

    /** As {@link #error}, for a message that goes on with an option. */
    public Problem problem(String what) {
        return Problem.at(place(), what);
    }

    /** The first rows, at most so many. */
    public List<Row> head(int count) {
        List<Row> rows = new ArrayList<>();
        collect(count, rows);
        return rows;
    }

    /** All rows, up to {@link Limits#ROWS}. */
    public List<Row> rows() {
        List<Row> rows = head(Limits.ROWS + 1);
        if (rows.size() > Limits.ROWS) {
            throw Limits.exceeded(place(), Limits.ROWS, "input.rows", "input.splitTheTable");
        }
        return rows;
    }

    /** Streams all rows, up to {@link Limits#SAMPLES} and a preamble, and keeps none of them. */
    public void forEach(Consumer<Row> action) {
        try (RowReader rows = reader.apply(this)) {
            int count = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (++count > Limits.SAMPLES + HEAD_ROWS) {
                    throw Limits.exceeded(place(), Limits.SAMPLES, "input.rows", "input.cutRecordingFewCycles");
                }
                action.accept(row);
            }
        }
    }

    /** Adds the first rows to the list, which keeps those before a fault. */
    public void collect(int count, List<Row> into) {
        long cells = 0;
        long characters = 0;
        try (RowReader rows = reader.apply(this)) {
            while (into.size() < count) {
                Row row = rows.next();
                if (row == null) {
                    return;
                }
                cells += row.size();
                characters += row.characters();
                if (cells > Limits.CELLS) {
                    throw Limits.exceeded(place(), Limits.CELLS, "input.cells", "input.splitTheTable");
                }
                if (characters > Limits.TABLE_CHARACTERS) {
                    throw Limits.exceeded(place(), Limits.TABLE_CHARACTERS, "input.characters", "input.splitTheTable");
                }
                into.add(row);
            }
        }
    }

    /** Whether spaces part its cells, so that a heading of two words may count as two. */
    public boolean isSplitAtSpaces() {
        return separator.isSpaces();
    }

    public boolean isSheet() {
        return sheet != null;
    }

    MergedCells merged() {
        return merged;
    }

    public Separator separator() {
        return separator;
    }

    /** Only a file with an ambiguous number pays for the second pass that this takes. */
    public DecimalMarkSurvey marks() {
        if (marks == null) {
            marks = DecimalMarkSurvey.of(this);
        }
        return marks;
    }

    public void useMarks(DecimalMarkSurvey survey) {
        marks = survey;
    }

    private static List<String> firstLines(UserFile file) {
        List<String> lines = new ArrayList<>();
        try (LineReader reader = new LineReader(file)) {
            for (String line = reader.next(); line != null && lines.size() < HEAD_ROWS; line = reader.next()) {
                String plain = TypedText.plainSpaces(line);
                if (!plain.isBlank() && !plain.startsWith("#") && !TextRows.isDirective(plain)) {
                    lines.add(plain);
                }
            }
        }
        return lines;
    }
}
