package gearfit.compare;

import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A dimension or rating in which two drives differ. A side is absent where its tables have no such figure.
 *
 * @param change B less A, where each is one number
 * @param assumed whether the tables are silent on either value
 */
public record Difference(
        String symbol,
        Phrase meaning,
        Phrase unit,
        Optional<Phrase> a,
        Optional<Phrase> b,
        OptionalDouble change,
        boolean assumed) {
    static Optional<Difference> of(String symbol, Drive a, Drive b) {
        Optional<Dimension> ofA = a.dimension(symbol);
        Optional<Dimension> ofB = b.dimension(symbol);
        if (ofA.map(Dimension::text).equals(ofB.map(Dimension::text))) {
            return Optional.empty();
        }
        Dimension either = ofA.or(() -> ofB).orElseThrow();
        boolean length = either.form() != Dimension.Form.COUNT && either.form() != Dimension.Form.ANGLE;
        return Optional.of(new Difference(
                symbol,
                either.meaning(),
                Phrase.verbatim(length ? "mm" : ""),
                ofA.map(Dimension::text).map(Phrase::number),
                ofB.map(Dimension::text).map(Phrase::number),
                change(
                        ofA.map(Dimension::value).stream().toList(),
                        ofB.map(Dimension::value).stream().toList()),
                ofA.filter(Dimension::isAssumed).isPresent()
                        || ofB.filter(Dimension::isAssumed).isPresent()));
    }

    static Optional<Difference> of(Characteristic figure, Drive a, Drive b) {
        List<Double> ofA = figure.values(a, a.ratings());
        List<Double> ofB = figure.values(b, b.ratings());
        return ofA.equals(ofB)
                ? Optional.empty()
                : Optional.of(new Difference(
                        figure.symbol(), figure.title(), figure.unit(), text(ofA), text(ofB), change(ofA, ofB), false));
    }

    private static Optional<Phrase> text(List<Double> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(Characteristic.text(values));
    }

    private static OptionalDouble change(List<Double> ofA, List<Double> ofB) {
        return ofA.size() == 1 && ofB.size() == 1
                ? OptionalDouble.of(Math.rint((ofB.get(0) - ofA.get(0)) * 1e6) / 1e6)
                : OptionalDouble.empty();
    }
}
