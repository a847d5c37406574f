package gearfit.catalogue.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A sizing factor for one case, such as fB_t over the daily running time. The catalogue prints it as steps: each row
 * holds up to the load in its column {@code up_to}, and a row without that column holds for any load.
 */
public record FactorSteps(List<CatalogueRow> steps) {

    /** The rows of a factor for a case, such as "reversing"; the case is empty for a factor that has none. */
    public static FactorSteps of(SeriesTables tables, String factor, String when) {
        return new FactorSteps(tables.rows(TableKind.FACTORS).stream()
                .filter(row -> row.textOr("factor", "").equals(factor) && row.is("when", when))
                .toList());
    }

    /** The lowest step that holds for this load; nothing if the load lies beyond the last. */
    public Optional<CatalogueRow> at(double load) {
        return steps.stream().filter(step -> load <= upTo(step)).min(Comparator.comparingDouble(FactorSteps::upTo));
    }

    /** The next higher step; nothing after the last. */
    public Optional<CatalogueRow> after(CatalogueRow step) {
        return steps.stream()
                .filter(other -> upTo(other) > upTo(step))
                .min(Comparator.comparingDouble(FactorSteps::upTo));
    }

    private static double upTo(CatalogueRow step) {
        return step.numberOr("up_to", Double.POSITIVE_INFINITY);
    }
}
