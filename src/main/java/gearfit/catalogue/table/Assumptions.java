package gearfit.catalogue.table;

import gearfit.base.Messages;
import gearfit.catalogue.Figure;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The assumed values that hold for one gear unit, or for a whole series. */
public record Assumptions(List<CatalogueRow> rules) {

    /** The series that a rule names; a rule that names none holds for all. */
    public static List<String> seriesOf(CatalogueRow rule) {
        return rule.has("series")
                ? Stream.of(rule.text("series").split(",")).map(String::strip).toList()
                : List.of();
    }

    public Optional<Figure> find(String symbol) {
        return find(symbol, unused -> Double.NaN, Double.POSITIVE_INFINITY);
    }

    /**
     * Applies the first rule for the symbol.
     *
     * @param dimensions gives the dimension that a rule is a multiple of
     * @param cap limits the result of such a rule, but not a value that is given outright
     */
    public Optional<Figure> find(String symbol, ToDoubleFunction<String> dimensions, double cap) {
        for (CatalogueRow rule : rules) {
            if (rule.text("symbol").equals(symbol)) {
                double value = rule.has("value") ? rule.number("value") : Math.min(cap, scaled(rule, dimensions));
                return Optional.of(new Figure(value, origin(rule)));
            }
        }
        return Optional.empty();
    }

    private static double scaled(CatalogueRow rule, ToDoubleFunction<String> dimensions) {
        double base = dimensions.applyAsDouble(rule.text("of"));
        if (Double.isNaN(base)) {
            throw rule.error(Messages.text("catalogue.namesNotKnownHere", rule.text("of")));
        }
        double value = base * rule.numberOr("times", 1) + rule.numberOr("plus", 0);
        return Math.round(Math.min(value, rule.numberOr("at_most", value)) * 100) / 100.0;
    }

    private static Origin origin(CatalogueRow rule) {
        if (rule.origin().source() == Source.USER) {
            return rule.origin();
        }
        return new Origin(Source.ASSUMED, rule.phrase("reason"));
    }
}
