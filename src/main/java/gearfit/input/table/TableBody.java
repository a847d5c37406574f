package gearfit.input.table;

import gearfit.base.Messages;
import gearfit.input.grid.CellKind;
import gearfit.input.grid.DecimalMarkSurvey;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.grid.Separator;
import gearfit.input.number.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Picks a table's data from the rows below its header, and leaves out units, comments, totals and repeated headers. */
final class TableBody {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|gesamtsumme):?");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]++[!?])");
    private static final Pattern COMMENT_OR_BARE_SEPARATORS = Pattern.compile("(?s)\\s#.*|(?<![;,\\s])[;,\\s]++$");

    private TableBody() {}

    static Table under(HeaderRow header, List<Column> columns, List<Table.Omission> omissions) {
        Grid grid = header.row().grid();
        List<Row> rows = new ArrayList<>(grid.rows());
        rows.removeIf(row -> row.line() <= header.row().line() || header.isRepeatedIn(row));
        rows.stream()
                .filter(row -> isComment(row)
                        && row.filledCells() > 1
                        && row.size() == header.row().size())
                .max(Comparator.comparing(TableBody::hasNumber))
                .ifPresent(row -> omissions.add(new Table.Omission(
                        hasNumber(row) ? Table.Omission.Kind.COMMENTED_DATA : Table.Omission.Kind.COMMENT,
                        row.where(),
                        Messages.phrase("input.leftOutLikeEvery"))));
        rows.removeIf(TableBody::isComment);
        List<Heading> headings = new ArrayList<>(header.headings());
        if (!rows.isEmpty() && Heading.isUnitRow(rows.get(0))) {
            Row units = rows.get(0);
            header.positions()
                    .values()
                    .forEach(at -> headings.set(at, headings.get(at).withUnit(units.cell(at))));
            List<String> texts = units.texts();
            rows.removeIf(row -> row.texts().equals(texts));
        }
        if (!rows.isEmpty() && isTotal(rows.get(rows.size() - 1), header)) {
            omissions.add(new Table.Omission(
                    Table.Omission.Kind.TOTALS,
                    rows.remove(rows.size() - 1).where(),
                    Messages.phrase("input.leftOutRowTotals")));
        }
        if (rows.isEmpty()) {
            throw header.row().error(Messages.text("input.noDataFollowsHeader"));
        }
        if (!grid.isSheet() && grid.separator() == Separator.NONE) {
            rows.replaceAll(TableBody::asOneCell);
        }
        grid.useMarks(DecimalMarkSurvey.of(rows, header.positions().values()));
        return new Table(grid, columns, headings, header.positions(), rows, omissions);
    }

    /** A list with one value in each row; nothing if most rows hold several. */
    static Optional<Table> withoutHeader(Grid grid, Column column) {
        List<Row> rows = new ArrayList<>(grid.rows());
        rows.removeIf(TableBody::isComment);
        if (rows.isEmpty()) {
            throw grid.error(Messages.text("input.listEmptyPutOne", column.name()));
        }
        rows.replaceAll(TableBody::asOneCell);
        long wide = rows.stream()
                .filter(row -> row.text(0).matches("(?s).*[;,|].*"))
                .count();
        return 2 * wide > rows.size()
                ? Optional.empty()
                : Optional.of(new Table(
                        grid,
                        List.of(column),
                        List.of(new Heading("", column.name(), "")),
                        Map.of(column, 0),
                        rows,
                        List.of()));
    }

    private static boolean hasNumber(Row row) {
        return IntStream.range(0, row.size()).anyMatch(row::isNumber);
    }

    /** "#1" in a first cell is an item number, and "#N/A" a failed formula. */
    private static boolean isComment(Row row) {
        String first = row.text(0);
        return first.startsWith("# ")
                || (first.equals("#") && row.grid().separator().isSpaces())
                || (first.startsWith("#")
                        && row.filledCells() == 1
                        && !SPREADSHEET_ERROR.matcher(first).matches());
    }

    /**
     * A row that starts with "total" is a sum if that word stands in a required column, or if the required columns are
     * empty or all numbers. Otherwise the word is just the name of a row.
     */
    private static boolean isTotal(Row row, HeaderRow header) {
        String first =
                row.texts().stream().filter(text -> !text.isEmpty()).findFirst().orElse("");
        if (!TOTAL.matcher(first).matches()) {
            return false;
        }
        List<String> required = header.positions().entrySet().stream()
                .filter(entry -> entry.getKey().isRequired())
                .map(entry -> row.text(entry.getValue()))
                .toList();
        return required.contains("")
                || required.contains(first)
                || required.stream().allMatch(Numbers::isNumber);
    }

    private static Row asOneCell(Row row) {
        List<String> filled = row.texts().stream()
                .filter(text -> !text.isEmpty() && !text.startsWith("# "))
                .toList();
        String text = COMMENT_OR_BARE_SEPARATORS
                .matcher(String.join(";", filled))
                .replaceFirst("")
                .replace('\t', ' ')
                .trim();
        return new Row(row.grid(), row.line(), text, new int[] {0, text.length()}, new CellKind[] {row.kind(0)});
    }
}
