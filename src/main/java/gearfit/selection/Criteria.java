package gearfit.selection;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.DriveOptions;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What to look for, beside carrying the duty. Immutable. */
public final class Criteria {
    private static final Criteria ANY = new Criteria(List.of(), DriveOptions.standard(), Map.of(), false, Ranking.MASS);

    private final List<String> series;
    private final DriveOptions options;
    private final Map<Filter, Double> bounds;
    private final boolean anyBearing;
    private final Ranking ranking;

    private Criteria(
            List<String> series,
            DriveOptions options,
            Map<Filter, Double> bounds,
            boolean anyBearing,
            Ranking ranking) {
        this.series = series;
        this.options = options;
        this.bounds = bounds;
        this.anyBearing = anyBearing;
        this.ranking = ranking;
    }

    /** Every rating row in its standard design, the lightest first. */
    public static Criteria any() {
        return ANY;
    }

    /** Only the series with these ids; none means all. */
    public Criteria inSeries(Collection<String> ids) {
        return new Criteria(List.copyOf(ids), options, bounds, anyBearing, ranking);
    }

    /** Each drive gets these options, such as a brake; one that cannot have them is left out. */
    public Criteria withOptions(DriveOptions wanted) {
        return new Criteria(series, wanted, bounds, anyBearing, ranking);
    }

    /** Sets a bound, in the filter's unit. */
    public Criteria with(Filter filter, double bound) {
        boolean reserve = filter == Filter.MIN_RESERVE;
        if (!(reserve ? bound >= 0 && bound < 100 : bound > 0)) {
            Phrase given = Phrase.number(Decimals.plain(bound));
            throw new BadInputException(
                    reserve
                            ? Messages.text("selection.cannotGivePercentageBelow", filter.label(), given)
                            : Messages.text("selection.cannotGiveNumberAbove", filter.label(), given));
        }
        Map<Filter, Double> changed = new EnumMap<>(Filter.class);
        changed.putAll(bounds);
        changed.put(filter, bound);
        if (changed.getOrDefault(Filter.MIN_RATIO, 0.0) > changed.getOrDefault(Filter.MAX_RATIO, Double.MAX_VALUE)) {
            throw new BadInputException(Messages.text("selection.leastRatioAboveLargest"));
        }
        return new Criteria(series, options, Collections.unmodifiableMap(changed), anyBearing, ranking);
    }

    /** Whether a reinforced bearing is offered where it turns a fail into a pass. */
    public Criteria withAnyBearing(boolean offered) {
        return new Criteria(series, options, bounds, offered, ranking);
    }

    public Criteria rankedBy(Ranking order) {
        return new Criteria(series, options, bounds, anyBearing, order);
    }

    public List<String> series() {
        return series;
    }

    public DriveOptions options() {
        return options;
    }

    /** In the order of the filters, which puts those that need the shape last. */
    public Map<Filter, Double> bounds() {
        return bounds;
    }

    public boolean anyBearing() {
        return anyBearing;
    }

    public Ranking ranking() {
        return ranking;
    }
}
