package gearfit.catalogue.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.Figure;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One row of a table. Each cell keeps its own origin, since a user's row may replace single cells. */
public final class CatalogueRow {
    /** The number is NaN where the text is none. */
    public record Cell(String text, double number, Origin origin) {
        static Cell of(String text, Origin origin) {
            return new Cell(text, isPlainNumber(text) ? Double.parseDouble(text) : Double.NaN, origin);
        }

        private static boolean isPlainNumber(String text) {
            int first = text.startsWith("-") ? 1 : 0;
            int point = text.indexOf('.');
            for (int index = first; index < text.length(); index++) {
                char each = text.charAt(index);
                if ((each < '0' || each > '9') && (index != point || index == first)) {
                    return false;
                }
            }
            return text.length() > first;
        }
    }

    private final Phrase place;
    private final Origin origin;
    private final Map<String, Cell> cells;

    CatalogueRow(Phrase place, Origin origin, Map<String, Cell> cells) {
        this.place = place;
        this.origin = origin;
        this.cells = cells;
    }

    public static CatalogueRow of(Phrase place, Origin origin, Map<String, String> texts) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (Map.Entry<String, String> each : texts.entrySet()) {
            cells.put(each.getKey(), Cell.of(each.getValue(), origin));
        }
        return new CatalogueRow(place, origin, cells);
    }

    /**
     * This row with the user's cells in place of its own. If some printed figures remain, the origin names those that
     * are the user's.
     */
    CatalogueRow overriddenBy(CatalogueRow user, TableKind kind) {
        Map<String, Cell> merged = new LinkedHashMap<>(cells);
        merged.putAll(user.cells);
        List<String> figures =
                kind.valueColumns().stream().filter(merged::containsKey).toList();
        List<String> own = figures.stream().filter(user::has).toList();
        if (own.size() == figures.size()) {
            return new CatalogueRow(user.place, user.origin, merged);
        }
        Phrase shares = Messages.phrase(
                "catalogue.forOtherwise",
                user.place,
                own.isEmpty() ? Messages.phrase("catalogue.theNote") : String.join(", ", own),
                origin.detail());
        return new CatalogueRow(user.place, new Origin(Source.USER, shares), merged);
    }

    public CatalogueRow with(String column, String text) {
        Map<String, Cell> changed = new LinkedHashMap<>(cells);
        changed.put(column, Cell.of(text, origin));
        return new CatalogueRow(place, origin, changed);
    }

    public boolean readsAs(CatalogueRow other) {
        return columns().equals(other.columns())
                && columns().stream().allMatch(column -> other.is(column, text(column)));
    }

    public String place() {
        return place.toString();
    }

    public Origin origin() {
        return origin;
    }

    public Set<String> columns() {
        return cells.keySet();
    }

    public boolean has(String column) {
        return cells.containsKey(column);
    }

    /** Whether the cell holds this text; a missing cell holds the empty text. */
    public boolean is(String column, String text) {
        return textOr(column, "").equalsIgnoreCase(text);
    }

    public String text(String column) {
        return cell(column).text();
    }

    public String textOr(String column, String fallback) {
        Cell cell = cells.get(column);
        return cell == null ? fallback : cell.text();
    }

    public double number(String column) {
        Cell cell = cell(column);
        if (!Double.isFinite(cell.number())) {
            throw error(Messages.text("catalogue.valueIsNoNumber", column, Wording.quote(cell.text())));
        }
        return cell.number();
    }

    public double numberOr(String column, double fallback) {
        return has(column) ? number(column) : fallback;
    }

    public Figure figure(String column) {
        return new Figure(number(column), cell(column).origin());
    }

    /** The column with its {@code _de} twin, which may be missing. */
    public Phrase phrase(String column) {
        return new Phrase(text(column), textOr(column + "_de", text(column)));
    }

    public Optional<Phrase> note() {
        return is("note", "") ? Optional.empty() : Optional.of(phrase("note"));
    }

    /** Whether the sizes column ("5", "3-9" or nothing for all) takes in this size. */
    public boolean coversSize(int size) {
        if (!has("sizes")) {
            return true;
        }
        String range = text("sizes").replace(" ", "");
        if (!range.matches("\\d{1,2}([-–]\\d{1,2})?")) {
            throw error(Messages.text("catalogue.sizesWriteOneSize", Wording.quote(range)));
        }
        String[] ends = range.split("[-–]", -1);
        return size >= Integer.parseInt(ends[0]) && size <= Integer.parseInt(ends[ends.length - 1]);
    }

    public TypeCode parsedType() {
        String type = text("type");
        try {
            return TypeCode.parse(type);
        } catch (BadInputException e) {
            throw error(String.join(" ", e.problems()));
        }
    }

    /** What identifies the row in its table. */
    public List<String> key(TableKind kind) {
        return kind.keyColumns().stream()
                .map(column -> kind == TableKind.RATINGS && column.equals("type")
                        ? parsedType().ratingKey()
                        : textOr(column, ""))
                .toList();
    }

    public Cell cell(String column) {
        Cell cell = cells.get(column);
        if (cell == null) {
            throw error(Messages.text("catalogue.missingAddRow", column));
        }
        return cell;
    }

    public BadInputException error(String what) {
        return new BadInputException(place + ": " + what);
    }
}
