package gearfit.viewer.sizing;

import gearfit.base.BadInputException;
import gearfit.selection.Criteria;
import gearfit.selection.Filter;
import gearfit.selection.Ranking;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The criteria as the form holds them.
 *
 * @param series empty for all
 * @param bounds not a number where the field holds none
 */
record Wishes(String series, Ranking ranking, boolean anyBearing, Map<Filter, Double> bounds) {
    static final Wishes NONE = new Wishes("", Ranking.MASS, false, Map.of());

    Wishes in(String newSeries) {
        return new Wishes(newSeries, ranking, anyBearing, bounds);
    }

    Wishes rankedBy(Ranking newRanking) {
        return new Wishes(series, newRanking, anyBearing, bounds);
    }

    Wishes withAnyBearing(boolean offered) {
        return new Wishes(series, ranking, offered, bounds);
    }

    Wishes with(Filter filter, OptionalDouble bound) {
        Map<Filter, Double> changed = new TreeMap<>(bounds);
        changed.remove(filter);
        bound.ifPresent(value -> changed.put(filter, value));
        return new Wishes(series, ranking, anyBearing, changed);
    }

    /** A bound that cannot be used is added to the faults, with the filter's name as its path. */
    Criteria criteria(List<Fault> faults) {
        Criteria criteria = Criteria.any().rankedBy(ranking).withAnyBearing(anyBearing);
        for (Map.Entry<Filter, Double> bound : bounds.entrySet()) {
            try {
                criteria = criteria.with(bound.getKey(), bound.getValue());
            } catch (BadInputException e) {
                faults.add(Fault.at(bound.getKey().name(), e.problems().get(0)));
            }
        }
        return series.isEmpty() ? criteria : criteria.inSeries(List.of(series));
    }
}
