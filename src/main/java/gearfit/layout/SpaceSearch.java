package gearfit.layout;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.compare.Answer;
import gearfit.compare.Comparison;
import gearfit.compare.Criterion;
import gearfit.selection.Candidate;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.shape.DriveModel;
import gearfit.sizing.Sizer;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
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
    /**
     * The options that a candidate takes over from the present drive. Without them it would seem shorter than it will
     * be.
     */
    private static final List<String> INHERITED = List.of("brake", "encoder", "detail", "clearance");

    private static final Comparator<Fit> NEAREST_FIRST = Comparator.comparing(Fit::status)
            .thenComparingDouble(fit -> -fit.distance().orElse(0));

    /** How all ratios of a pairing fare. */
    private record Outcome(DriveOptions orientation, Fit fit) {}

    private final Layout layout;
    private final PlacedDrive place;
    private final Criteria criteria;
    private final Surroundings surroundings;
    private final Site site;
    private final MeshDoubts meshDoubts;
    private final Map<Object, Outcome> outcomes = new HashMap<>();
    private final Map<String, SeatFit> seats = new HashMap<>();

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
        this.meshDoubts = new MeshDoubts(layout);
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
        return new SpaceSelection(place, byDuty, fitting, misses, meshDoubts.warnings());
    }

    private SpaceSelection.Trial trial(Candidate candidate) {
        Outcome outcome = outcomes.computeIfAbsent(DriveShape.key(candidate.drive()), key -> best(candidate.drive()));
        Drive drive = candidate.drive().with(outcome.orientation());
        Map<Criterion.Kind, Criterion> mating = Comparison.of(place.drive(), drive).criteria().stream()
                .collect(Collectors.toMap(Criterion::kind, criterion -> criterion));
        Criterion bore = asMeasured(Objects.requireNonNull(mating.get(Criterion.Kind.PILOT)), drive);
        Criterion holes = asMeasured(Objects.requireNonNull(mating.get(Criterion.Kind.HOLES)), drive);
        List<Remark> remarks = new ArrayList<>(
                Remark.only(Severity.TO_CONFIRM, DriveModel.of(drive).remarks()));
        if (seat(drive).state() != SeatFit.State.MATCHES) {
            // A candidate may get a seat of its own, so one that differs is still to be made.
            remarks.add(new SeatFit(SeatFit.State.NOT_DRILLED, seat(drive).text()).remark(drive));
        }
        return new SpaceSelection.Trial(
                candidate,
                drive,
                outcome.fit().plus(remarks),
                bore,
                holes,
                outcome.fit().hints());
    }

    private SeatFit seat(Drive drive) {
        return seats.computeIfAbsent(drive.gearUnit().type(), unused -> site.seat(drive));
    }

    /**
     * Doubts a yes from the tables if the measured seat does not suit the present drive either: being like that drive
     * then proves nothing.
     */
    private Criterion asMeasured(Criterion byTables, Drive drive) {
        SeatFit seat = seat(drive);
        boolean suspect = seat.state() == SeatFit.State.DIFFERS || seat.state() == SeatFit.State.UNVERIFIED;
        return byTables.answer() == Answer.YES && suspect && seat(place.drive()).state() == seat.state()
                ? new Criterion(byTables.kind(), List.of(Remark.of(Topic.MATING_UNCLEAR, seat.text())))
                : byTables;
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
        Drive likeThePresent =
                candidate.with(orientationOf(place.drive(), candidate).overriddenBy(asked));
        return Surroundings.variants(likeThePresent).stream()
                .filter(each ->
                        asked.get("connector").isEmpty() || each.options().connector() == asked.connector())
                .filter(each -> asked.get("side").isEmpty() || each.options().side() == asked.side())
                .toList();
    }

    private Outcome tryOut(Drive variant) {
        DriveShape shape = surroundings.shapeOf(variant);
        Fit fit = site.tryOut(shape, true);
        List<Remark> remarks = new ArrayList<>(meshDoubts.about(place, shape));
        if (fit.isClear()) {
            remarks.addAll(
                    surroundings.leavesRoomForOthers(place, shape)
                            ? site.assumptionsThatDecide(variant)
                            : List.of(FitRemarks.crowdsAnother()));
        }
        FitRemarks.connector(variant, fit).ifPresent(remarks::add);
        return new Outcome(orientationOf(variant, variant), fit.plus(remarks));
    }

    /** If so, turning the connector cannot help, since the rest of a motor is the same in all four positions. */
    private boolean failsWithoutTheConnector(Fit fit) {
        return fit.collisions().stream().anyMatch(collision -> !collision.spot().onConnector())
                || fit.gap()
                        .filter(gap -> gap.millimetres() < layout.clearanceMm())
                        .filter(gap -> !gap.from().onConnector())
                        .isPresent();
    }

    /** The model's connector position, and its side if the receiver has one. */
    private static DriveOptions orientationOf(Drive model, Drive receiver) {
        DriveOptions orientation =
                DriveOptions.standard().withConnector(model.options().connector());
        return receiver.gearUnit().isRightAngle()
                ? orientation.withSide(model.options().side())
                : orientation;
    }
}
