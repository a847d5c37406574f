package gearfit.catalogue.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Loads each built-in table when it is first needed, and lays the user's rows over it. */
public final class TableStore {
    private final List<TableFile> userTables;
    private final Map<String, List<CatalogueRow>> loaded = new ConcurrentHashMap<>();

    public TableStore(List<TableFile> userTables) {
        this.userTables = List.copyOf(userTables);
    }

    public List<TableFile> userTables() {
        return userTables;
    }

    public List<CatalogueRow> shared(TableKind kind) {
        return rows(kind, "");
    }

    public List<CatalogueRow> rows(TableKind kind, String series) {
        return loaded.computeIfAbsent(series + "/" + kind.id(), unused -> load(kind, series));
    }

    private List<CatalogueRow> load(TableKind kind, String series) {
        List<CatalogueRow> builtIn = TableFile.builtIn(kind, series).rows();
        List<CatalogueRow> own = new ArrayList<>();
        for (TableFile table : userTables) {
            if (table.kind() == kind && table.series().equals(series)) {
                own.addAll(table.rows());
            }
        }
        if (own.isEmpty()) {
            return builtIn;
        }
        if (kind == TableKind.ASSUMED) {
            // A copy of one of our rules is still an assumption, and must not pass for a confirmed value.
            own.removeIf(rule -> builtIn.stream().anyMatch(rule::readsAs));
            // Rules overlap in scope and the first that fits counts, so the user's go in front.
            own.addAll(builtIn);
            return List.copyOf(own);
        }
        Map<List<String>, CatalogueRow> byKey = new LinkedHashMap<>();
        builtIn.forEach(row -> byKey.put(row.key(kind), row));
        own.forEach(row -> byKey.merge(row.key(kind), row, (printed, user) -> printed.overriddenBy(user, kind)));
        return List.copyOf(byKey.values());
    }
}
