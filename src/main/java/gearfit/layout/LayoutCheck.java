package gearfit.layout;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.input.Problems;
import gearfit.shape.DriveModel;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.duty.Duties;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Checks each drive of a layout, and looks for a way out where one does not fit. */
final class LayoutCheck {

    private final Surroundings surroundings;
    private final MeshDoubts meshDoubts;
    private final Map<Set<String>, OptionalDouble> sharedVolumes = new HashMap<>();

    private LayoutCheck(Layout layout) {

        this.surroundings = new Surroundings(layout);
        this.meshDoubts = new MeshDoubts(layout);
    }

    static LayoutReport of(Layout layout, Catalogue catalogue) {
        Problems problems = new Problems();
        Optional<LayoutCheck> check = problems.attempt(() -> new LayoutCheck(layout));
        Map<Path, Sizer> sizers = new HashMap<>();
        Map<PlacedDrive, Sizing> duties = new HashMap<>();
        for (PlacedDrive placed : layout.drives()) {
            placed.duty()
                    .ifPresent(file -> problems.check(() -> {
                        Sizer sizer = sizers.computeIfAbsent(file, unread -> Sizer.of(catalogue, Duties.read(file)));
                        duties.put(placed, size(placed, sizer));
                    }));
        }
        problems.throwIfAny();
        List<DriveReport> reports = layout.drives().stream()
                .map(placed -> check.orElseThrow().report(placed, Optional.ofNullable(duties.get(placed))))
                .toList();
        List<Phrase> warnings = new ArrayList<>(check.orElseThrow().meshDoubts.warnings());
        for (PlacedDrive placed : layout.drives()) {
            DriveModel.of(placed.drive())
                    .warnings()
                    .forEach(warning -> warnings.add(Messages.untranslated("{}: {}", placed.name(), warning)));
        }
        return new LayoutReport(reports, warnings);
    }

    private static Sizing size(PlacedDrive placed, Sizer sizer) {
        return placed.windingRpm().isPresent()
                ? sizer.check(placed.drive(), placed.windingRpm().getAsDouble())
                : sizer.check(placed.drive());
    }

    private DriveReport report(PlacedDrive placed, Optional<Sizing> duty) {
        Site site = surroundings.siteOf(placed);
        DriveShape shape = surroundings.shapeOf(placed.drive());
        SeatFit seat = site.seat(placed.drive());
        List<Remark> placeRemarks = new ArrayList<>(meshDoubts.about(placed, shape));
        placeRemarks.add(seat.remark(placed.drive()));
        Fit measured = site.measure(shape, sharedVolumes);
        List<DriveReport.Alternative> alternatives =
                measured.isClear() ? List.of() : alternatives(placed, site, measured, placeRemarks);
        List<Remark> remarks = new ArrayList<>(placeRemarks);
        if (measured.isClear()) {
            remarks.addAll(site.assumptionsThatDecide(placed.drive()));
        } else {
            Stream.concat(
                            FitRemarks.mountingHints(placed, measured).stream(),
                            FitRemarks.waysOut(placed.drive(), alternatives).stream())
                    .forEach(advice -> remarks.add(Remark.of(Topic.ADVICE, advice)));
        }
        FitRemarks.connector(placed.drive(), measured).ifPresent(remarks::add);
        remarks.addAll(
                Remark.only(Severity.TO_CONFIRM, DriveModel.of(placed.drive()).remarks()));
        return new DriveReport(placed, measured.plus(remarks), alternatives, seat, duty);
    }

    /** The remarks of the place hold for every variant. */
    private List<DriveReport.Alternative> alternatives(
            PlacedDrive placed, Site site, Fit present, List<Remark> placeRemarks) {
        List<DriveReport.Alternative> better = new ArrayList<>();
        List<Drive> variants = Surroundings.variants(placed.drive());
        for (Drive variant : variants.subList(1, variants.size())) {
            DriveShape shape = surroundings.shapeOf(variant);
            Fit fit = site.tryOut(shape, false);
            if (fit.status().compareTo(present.status()) < 0
                    && (!fit.isClear() || surroundings.leavesRoomForOthers(placed, shape))) {
                better.add(new DriveReport.Alternative(
                        variant,
                        fit.plus(placeRemarks).plus(fit.isClear() ? site.assumptionsThatDecide(variant) : List.of())));
            }
        }
        better.sort(Comparator.comparing(
                        (DriveReport.Alternative each) -> !each.fit().isClear())
                .thenComparing(each -> each.fit().status()));
        return better;
    }
}
