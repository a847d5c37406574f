package gearfit.layout;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.compare.Comparison;
import gearfit.compare.Criterion;
import gearfit.selection.Candidate;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.Sizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Tries a selection's candidates at one place of a layout, each shape once. */
final class SpaceSearch {
    /** What the place's drive has of these, its replacement needs too, or it would seem shorter than it will be. */
    private static final List<String> INHERITED = List.of("brake", "encoder", "detail", "clearance");

    private static final Comparator<Fit> NEAREST_FIRST = Comparator.comparing(Fit::status)
            .thenComparingDouble(fit -> -fit.distance().orElse(0));

    /** How all ratios of a pairing fare. */
    private record Outcome(DriveOptions turn, Fit fit, List<Phrase> hints) {}

    private final Layout layout;
    private final PlacedDrive place;
    private final Criteria criteria;
    private final Surroundings surroundings;
    private final Site site;
    private final Map<Object, Outcome> outcomes = new HashMap<>();

    SpaceSearch(Layout layout, PlacedDrive place, Criteria criteria) {
        DriveOptions inherited = DriveOptions.standard();
        for (String option : INHERITED) {
            inherited =
                    inherited.with(option, place.drive().options().get(option).orElse(""));
        }
        this.layout = layout;
        this.place = place;
        this.criteria = criteria.withOptions(inherited.overriddenBy(criteria.options()));
        this.surroundings = new Surroundings(layout);
        this.site = surroundings.siteOf(place);
    }

    SpaceSelection run(Sizer sizer, int enough) {
        Selection byDuty = Selection.of(sizer, criteria);
        List<SpaceSelection.Trial> fitting = new ArrayList<>();
        List<SpaceSelection.Trial> misses = new ArrayList<>();
        for (Candidate candidate : byDuty.candidates()) {
            if (fitting.size() < enough) {
                SpaceSelection.Trial trial = trial(candidate);
                (trial.fit().isOk() ? fitting : misses).add(trial);
            }
        }
        misses.sort(Comparator.comparing(SpaceSelection.Trial::fit, NEAREST_FIRST));
        return new SpaceSelection(place, byDuty, fitting, misses, LayoutWarnings.ofMachine(layout));
    }

    private SpaceSelection.Trial trial(Candidate candidate) {
        Outcome outcome = outcomes.computeIfAbsent(DriveShape.key(candidate.drive()), key -> best(candidate.drive()));
        Drive drive = candidate.drive().with(outcome.turn());
        Map<Criterion.Kind, Criterion> mating = Comparison.of(place.drive(), drive).criteria().stream()
                .collect(Collectors.toMap(Criterion::kind, criterion -> criterion));
        return new SpaceSelection.Trial(
                candidate,
                drive,
                outcome.fit(),
                Objects.requireNonNull(mating.get(Criterion.Kind.PILOT)),
                Objects.requireNonNull(mating.get(Criterion.Kind.HOLES)),
                outcome.hints());
    }

    /** The first variant that fits, beginning with the present drive's; else the nearest to fitting. */
    private Outcome best(Drive candidate) {
        List<Outcome> tried = new ArrayList<>();
        Set<Integer> hopelessSides = new HashSet<>();
        for (Drive variant : variants(candidate)) {
            if (hopelessSides.contains(variant.options().side())) {
                continue;
            }
            Outcome outcome = tryOut(variant);
            if (outcome.fit().isOk()) {
                return outcome;
            }
            tried.add(outcome);
            if (!variant.options().envelope() && failsWithoutTheConnector(outcome.fit())) {
                hopelessSides.add(variant.options().side());
            }
        }
        return Collections.min(tried, Comparator.comparing(Outcome::fit, NEAREST_FIRST));
    }

    private List<Drive> variants(Drive candidate) {
        DriveOptions asked = criteria.options();
        Drive likeThePresent = candidate.with(turnOf(place.drive(), candidate).overriddenBy(asked));
        return Surroundings.variants(likeThePresent).stream()
                .filter(each ->
                        asked.get("connector").isEmpty() || each.options().connector() == asked.connector())
                .filter(each -> asked.get("side").isEmpty() || each.options().side() == asked.side())
                .toList();
    }

    private Outcome tryOut(Drive variant) {
        DriveShape shape = surroundings.shapeOf(variant);
        Fit fit = site.tryOut(shape, true);
        List<Phrase> hints = new ArrayList<>(fit.doubts());
        if (fit.isOk() && !surroundings.sparesTheOthers(place, shape)) {
            hints.add(Remarks.crowdsAnother());
            fit = new Fit(Status.TOO_CLOSE, fit.gap(), fit.collisions(), fit.inCableSpace(), fit.doubts());
        } else if (fit.isOk()) {
            LayoutCheck.envelopeRemark(variant, site, true).ifPresent(hints::add);
        }
        return new Outcome(turnOf(variant, variant), fit, List.copyOf(hints));
    }

    /** The rest of a motor is the same in all four positions. */
    private boolean failsWithoutTheConnector(Fit fit) {
        return fit.collisions().stream().anyMatch(collision -> !collision.spot().onConnector())
                || fit.gap()
                        .filter(gap -> gap.millimetres() < layout.clearanceMm())
                        .filter(gap -> !gap.from().onConnector())
                        .isPresent();
    }

    /** The model's connector position, and its side if the receiver has one. */
    private static DriveOptions turnOf(Drive model, Drive receiver) {
        DriveOptions turn =
                DriveOptions.standard().withConnector(model.options().connector());
        return receiver.gearUnit().isRightAngle()
                ? turn.withSide(model.options().side())
                : turn;
    }
}
