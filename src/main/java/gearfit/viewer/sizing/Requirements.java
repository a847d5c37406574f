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
 * What a drive must meet beside the duty, as the form holds it. Unlike {@link Criteria}, it may hold wrong values.
 *
 * @param series empty for all
 * @param bounds NaN where the text of the field is no number
 */
record Requirements(String series, Ranking ranking, boolean anyBearing, Map<Filter, Double> bounds) {
    static final Requirements NONE = new Requirements("", Ranking.MASS, false, Map.of());

    Requirements in(String newSeries) {
        return new Requirements(newSeries, ranking, anyBearing, bounds);
    }

    Requirements rankedBy(Ranking newRanking) {
        return new Requirements(series, newRanking, anyBearing, bounds);
    }

    Requirements withAnyBearing(boolean offered) {
        return new Requirements(series, ranking, offered, bounds);
    }

    Requirements with(Filter filter, OptionalDouble bound) {
        Map<Filter, Double> changed = new TreeMap<>(bounds);
        changed.remove(filter);
        bound.ifPresent(value -> changed.put(filter, value));
        return new Requirements(series, ranking, anyBearing, changed);
    }

    /** A bound that cannot be used is added to the faults, with the filter's name as its path. */
    Criteria criteria(List<DutyFault> faults) {
        Criteria criteria = Criteria.any().rankedBy(ranking).withAnyBearing(anyBearing);
        for (Map.Entry<Filter, Double> bound : bounds.entrySet()) {
            try {
                criteria = criteria.with(bound.getKey(), bound.getValue());
            } catch (BadInputException e) {
                faults.add(DutyFault.at(bound.getKey().name(), e.problems().get(0)));
            }
        }
        return series.isEmpty() ? criteria : criteria.inSeries(List.of(series));
    }
}
