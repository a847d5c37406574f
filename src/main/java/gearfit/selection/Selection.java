package gearfit.selection;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Letter;
import gearfit.catalogue.Rating;
import gearfit.catalogue.Series;
import gearfit.sizing.Check;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Every rating row checked against one duty: those that pass, ranked, and what stops the others. Immutable. */
public final class Selection {

    /** A drive that is no candidate, and each thing that stops it, the worst first. */
    public record Miss(Candidate candidate, List<Phrase> obstacles) {}

    /** A series that could not be considered, wholly or in part. */
    public record Omission(Series series, Phrase reason) {}

    private final Sizer sizer;
    private final Criteria criteria;
    private final PairingSizes sizes = new PairingSizes();
    private final List<Candidate> passing = new ArrayList<>();
    private final List<Candidate> others = new ArrayList<>();
    private final List<Omission> omissions = new ArrayList<>();

    private Selection(Sizer sizer, Criteria criteria) {
        this.sizer = sizer;
        this.criteria = criteria;
    }

    public static Selection of(Sizer sizer, Criteria criteria) {
        if (criteria.bounds().containsKey(Filter.MAX_INERTIA_RATIO)
                && sizer.duty().loadInertia().isEmpty()) {
            throw new BadInputException(Messages.text("selection.inertiaRatioNeedsLoad"));
        }
        List<Series> wanted =
                criteria.series().stream().map(sizer.catalogue()::series).toList();
        Selection selection = new Selection(
                sizer,
                sizer.duty().holding().onBrake()
                        ? criteria.withOptions(criteria.options().withBrake(true))
                        : criteria);
        for (Series series : sizer.catalogue().series()) {
            if (wanted.isEmpty() || wanted.contains(series)) {
                selection.search(series);
            }
        }
        selection.passing.sort(criteria.ranking().order());
        return selection;
    }

    public Sizer sizer() {
        return sizer;
    }

    /** As asked for, and with a brake if the duty relies on one. */
    public Criteria criteria() {
        return criteria;
    }

    /** All drives whose verdict is pass and that meet the criteria, the best first; each rating row at most once. */
    public List<Candidate> candidates() {
        return List.copyOf(passing);
    }

    /** How many rating rows were checked. */
    public int considered() {
        return passing.size() + others.size();
    }

    /** How many of them the data could not decide. */
    public int unverified() {
        return (int) others.stream()
                .filter(each -> each.sizing().verdict() == Status.UNVERIFIED)
                .count();
    }

    public List<Omission> omissions() {
        return List.copyOf(omissions);
    }

    /** The drives that overstep their worst limit or filter least, at most so many. */
    public List<Miss> nearestMisses(int count) {
        return others.stream()
                .sorted(Comparator.comparingDouble(this::worstUtilisation)
                        .thenComparing(criteria.ranking().order()))
                .limit(count)
                .map(candidate -> new Miss(candidate, obstacles(candidate)))
                .toList();
    }

    private void search(Series series) {
        List<Rating> ratings = series.ratings();
        if (ratings.isEmpty()) {
            omissions.add(new Omission(series, Messages.phrase("selection.tablesHoldNoRating")));
        }
        List<String> refusals = new ArrayList<>();
        for (Rating rating : ratings) {
            Drive drive;
            try {
                drive = rating.drive(criteria.options());
            } catch (BadInputException impossibleOption) {
                refusals.add(impossibleOption.problems().get(0));
                continue;
            }
            consider(new Candidate(bestBearing(sizer.check(drive, rating), rating), rating, sizes));
        }
        if (!refusals.isEmpty()) {
            omissions.add(new Omission(
                    series,
                    Messages.phrase(
                            "selection.ratingRowsCannotThese", refusals.size(), ratings.size(), refusals.get(0))));
        }
    }

    private void consider(Candidate candidate) {
        boolean admitted = candidate.sizing().verdict() == Status.PASS;
        for (Map.Entry<Filter, Double> bound : criteria.bounds().entrySet()) {
            Filter filter = bound.getKey();
            if (filter.limitsTheSearch() && !filter.admits(candidate, bound.getValue())) {
                return;
            }
            admitted = admitted && filter.admits(candidate, bound.getValue());
        }
        (admitted ? passing : others).add(candidate);
    }

    /** Of the bearings that turn a fail into a pass, the first in the catalogue's order. */
    private Sizing bestBearing(Sizing standard, Rating rating) {
        if (!criteria.anyBearing()
                || standard.verdict() != Status.FAIL
                || criteria.options().get("bearing").isPresent()) {
            return standard;
        }
        for (Letter bearing :
                rating.series().letters("bearing", standard.drive().gearUnit())) {
            if (!bearing.standard()) {
                DriveOptions options = criteria.options().withBearing(bearing.letter());
                Sizing reinforced = sizer.check(rating.drive(options), rating);
                if (reinforced.verdict() == Status.PASS) {
                    return reinforced;
                }
            }
        }
        return standard;
    }

    /**
     * Among the checks and the filters. It is at least 1, so that drives which are only unverified keep the order of
     * the ranking.
     */
    private double worstUtilisation(Candidate candidate) {
        double worst = Math.max(1, candidate.sizing().utilisation());
        for (Map.Entry<Filter, Double> bound : criteria.bounds().entrySet()) {
            worst = Math.max(worst, bound.getKey().utilisation(candidate, bound.getValue()));
        }
        return worst;
    }

    private List<Phrase> obstacles(Candidate candidate) {
        List<Phrase> obstacles = new ArrayList<>();
        for (Check check : candidate.sizing().obstacles()) {
            boolean numbersTell = check.utilisation().orElse(0) > 1;
            Phrase obstacle = numbersTell
                    ? Messages.untranslated(
                            "{} ({})", check.summary(), check.status().label())
                    : check.reason().orElseGet(check::summary);
            if (!obstacles.contains(obstacle)) {
                obstacles.add(obstacle);
            }
        }
        criteria.bounds().forEach((filter, bound) -> {
            if (!filter.admits(candidate, bound)) {
                obstacles.add(filter.objection(candidate, bound));
            }
        });
        return List.copyOf(obstacles);
    }
}
