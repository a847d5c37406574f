package gearfit.catalogue.table;

import gearfit.base.EnvironmentException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Origin;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.input.text.UserFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows of one table of one series; the series is empty for a table that all share. */
public record TableFile(TableKind kind, String series, List<CatalogueRow> rows) {

    /** Reads a table from the jar; one that does not exist is empty. */
    public static TableFile builtIn(TableKind kind, String series) {
        String name = "dimension-tables/" + (series.isEmpty() ? "" : series + "/") + kind.id() + ".json";
        try (InputStream in = TableFile.class.getResourceAsStream("/gearfit/" + name)) {
            return new TableFile(kind, series, in == null ? List.of() : rows(Documents.readJson(in, name), series));
        } catch (IOException e) {
            throw new EnvironmentException(Messages.text("catalogue.cannotReadProgramJar", name), e);
        }
    }

    private static List<CatalogueRow> rows(Node table, String series) {
        Origin ofTable =
                Origins.chapter(series, table.find("chapter").map(Node::text).orElse(""));
        List<CatalogueRow> rows = new ArrayList<>();
        for (Node item : table.get("rows").items()) {
            Map<String, String> texts = new LinkedHashMap<>();
            for (Map.Entry<String, Node> field : item.fields().entrySet()) {
                texts.put(field.getKey(), field.getValue().text());
            }
            Phrase place = UserFile.lineOf(item.source(), item.line());
            String chapter = texts.get("chapter");
            rows.add(CatalogueRow.of(place, chapter == null ? ofTable : Origins.chapter(series, chapter), texts));
        }
        return rows;
    }
}
