package gearfit.viewer.dimensions;

import gearfit.base.Language;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.shape.DimensionAnchors;
import gearfit.viewer.scene.Marking;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns dimensions into markings. An assumed one stands in brackets, as on a drawing, and has a style of its own. */
final class DimensionMarkings {
    private DimensionMarkings() {}

    /** Empty for a dimension that has a name in files but no symbol in the catalogue. */
    static String printedSymbol(Dimension dimension) {
        return dimension.symbol().contains("_") ? "" : dimension.symbol();
    }

    /** The chosen symbol may be empty, or one that the drive lacks. */
    static List<Marking> of(Drive drive, boolean main, String chosen, Language language) {
        DimensionAnchors anchors = DimensionAnchors.of(drive);
        Set<String> symbols = new LinkedHashSet<>(main ? anchors.main() : List.of());
        symbols.add(chosen);
        List<Marking> markings = new ArrayList<>();
        for (Dimension dimension : symbols.stream()
                .flatMap(symbol -> drive.dimension(symbol).stream())
                .toList()) {
            String symbol = dimension.symbol();
            String size = language.decimal(dimension.text());
            String text = dimension.isAssumed() ? "(" + size + ")" : size;
            List<String> styles = new ArrayList<>(dimension.isAssumed() ? List.of("assumed") : List.of());
            if (symbol.equals(chosen)) {
                styles.add(Marking.CHOSEN);
                text = printedSymbol(dimension).isEmpty() ? text : symbol + " = " + text;
            }
            Optional<DimensionAnchors.Span> span = anchors.span(symbol);
            if (span.isPresent()) {
                markings.add(Marking.line(
                        text, span.get().from(), span.get().to(), span.get().outward(), styles));
            } else if (!anchors.holes(symbol).isEmpty()) {
                markings.add(Marking.spots(text, anchors.holes(symbol), styles));
            }
        }
        return markings;
    }
}
