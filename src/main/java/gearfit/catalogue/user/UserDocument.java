package gearfit.catalogue.user;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.Origins;
import gearfit.catalogue.table.TableFile;
import gearfit.catalogue.table.TableKind;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.input.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one of the user's tables in the form of the built-in ones, as JSON or YAML. */
public final class UserDocument {
    private static final int FORMAT = 1;
    private static final Set<String> CAPITALS =
            Set.of("series", "prefix", "type", "motor", "motor_size", "letter", "bearing", "thread");
    private static final Set<String> NEVER_NUMBERS = Set.of("chapter", "sizes", "note", "note_de", "reason");

    private UserDocument() {}

    public static TableFile read(Path file, Problems problems) {
        Node table = Documents.read(file);
        Documents.requireFormat(table, FORMAT);
        table.allowOnly(List.of("format", "table", "series", "chapter", "about", "rows"), problems);

        Node name = table.get("table");
        TableKind kind = TableKind.named(name.text())
                .orElseThrow(() -> name.error(Messages.text(
                        "catalogue.noTableUse",
                        Wording.quote(name.text()),
                        Wording.or(
                                Stream.of(TableKind.values()).map(TableKind::id).toList()))));
        String series = (kind.perSeries()
                        ? table.get("series").text()
                        : table.find("series").map(Node::text).orElse(""))
                .strip()
                .toUpperCase(Locale.ROOT);
        List<CatalogueRow> rows = new ArrayList<>();
        for (Node item : table.get("rows").items()) {
            problems.attempt(() -> row(item, kind, series, problems)).ifPresent(rows::add);
        }
        return new TableFile(kind, kind.perSeries() ? series : "", rows);
    }

    /** Spells a user's cells as the built-in tables do, so that equal keys meet. */
    static CatalogueRow normalised(Phrase place, TableKind kind, Map<String, String> texts) {
        Map<String, String> cells = new LinkedHashMap<>(texts);
        cells.replaceAll((column, text) -> CAPITALS.contains(column) ? text.toUpperCase(Locale.ROOT) : text);
        CatalogueRow row = CatalogueRow.of(place, Origins.userFile(place), cells);
        if (kind == TableKind.RATINGS) {
            return row.with("type", row.parsedType().ratingKey());
        }
        return row.has("type") ? row.with("type", row.text("type").replaceFirst("_$", "")) : row;
    }

    private static CatalogueRow row(Node item, TableKind kind, String series, Problems problems) {
        item.allowOnly(kind.columns(), problems);
        Map<String, String> texts = new LinkedHashMap<>();
        if (kind == TableKind.ASSUMED && !series.isEmpty()) {
            texts.put("series", series);
        }
        item.fields().forEach((key, cell) -> {
            if (!cell.isNull()) {
                String column = kind.column(key).orElse(key);
                texts.put(column, text(column, cell));
            }
        });
        return normalised(Documents.placeOf(item), kind, texts);
    }

    private static String text(String column, Node cell) {
        String text = cell.text().strip();
        boolean number = cell.isNumber() || text.matches("[-+−]?[\\d.,]+");
        return number && !NEVER_NUMBERS.contains(column) ? Decimals.plain(cell.number()) : text;
    }
}
