package gearfit.catalogue.table;

import gearfit.catalogue.GearUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The tables of one series, with the user's rows laid over them. */
public record SeriesTables(TableStore store, String series) {

    /** For a table that all series share, such as the symbols, these are all its rows. */
    public List<CatalogueRow> rows(TableKind kind) {
        return kind.perSeries() ? store.rows(kind, series) : store.shared(kind);
    }

    /** The row with this key, which has one text for each of the kind's key columns, in their order. */
    public Optional<CatalogueRow> find(TableKind kind, String... key) {
        List<String> columns = kind.keyColumns();
        for (CatalogueRow row : rows(kind)) {
            int matched = 0;
            while (matched < columns.size() && row.is(columns.get(matched), key[matched])) {
                matched++;
            }
            if (matched == columns.size()) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** What is assumed for the series as a whole. */
    public Assumptions assumptions() {
        return assumptionsWhere(rule -> !rule.has("sizes") && !rule.has("type"));
    }

    /** What is assumed for one gear unit: the rules for its series, its size or its type. */
    public Assumptions assumptions(GearUnit unit) {
        return assumptionsWhere(rule -> rule.coversSize(unit.size())
                && (!rule.has("type") || rule.is("type", unit.type()) || rule.is("type", unit.planetary())));
    }

    private Assumptions assumptionsWhere(Predicate<CatalogueRow> applies) {
        return new Assumptions(rows(TableKind.ASSUMED).stream()
                .filter(rule ->
                        !rule.has("series") || Assumptions.seriesOf(rule).contains(series))
                .filter(applies)
                .toList());
    }
}
