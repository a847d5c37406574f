package gearfit.layout;

import gearfit.base.Phrase;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.input.Problems;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.duty.Duties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Checks each drive of a layout, and looks for a way out where one does not fit. */
final class LayoutCheck {
    /** A drive that is farther than this from every mesh is screwed to none. */
    private static final double MOUNTED_WITHIN_MM = 1;

    private final Layout layout;
    private final Surroundings surroundings;
    private final Map<Set<String>, OptionalDouble> sharedVolumes = new HashMap<>();

    private LayoutCheck(Layout layout) {
        this.layout = layout;
        this.surroundings = new Surroundings(layout);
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
        return new LayoutReport(reports, LayoutWarnings.of(layout));
    }

    private static Sizing size(PlacedDrive placed, Sizer sizer) {
        return placed.windingRpm().isPresent()
                ? sizer.check(placed.drive(), placed.windingRpm().getAsDouble())
                : sizer.check(placed.drive());
    }

    private DriveReport report(PlacedDrive placed, Optional<Sizing> duty) {
        Site site = surroundings.siteOf(placed);
        DriveShape shape = surroundings.shapeOf(placed.drive());
        Fit fit = site.measure(shape, sharedVolumes);
        List<DriveReport.Alternative> alternatives = fit.isOk() ? List.of() : alternatives(placed, site, fit);
        List<Phrase> hints = new ArrayList<>(fit.doubts());
        if (fit.isOk()) {
            envelopeRemark(placed.drive(), site, false).ifPresent(hints::add);
        } else {
            hints.addAll(Remarks.mounting(placed, fit));
            hints.addAll(Remarks.waysOut(placed.drive(), alternatives));
        }
        if (fit.status() != Status.COLLISION && !layout.machine().isEmpty()) {
            if (site.isMachineWithin(MOUNTED_WITHIN_MM, shape)) {
                Bore.tooNarrow(placed, layout.machine()).ifPresent(hints::add);
            } else {
                hints.add(Remarks.adrift());
            }
        }
        return new DriveReport(placed, fit, alternatives, hints, duty);
    }

    /** The standard model lacks material where the tables are silent; the envelope has it. */
    static Optional<Phrase> envelopeRemark(Drive drive, Site site, boolean rearOnly) {
        if (drive.options().envelope()) {
            return Optional.empty();
        }
        Fit fit = site.tryOut(new DriveShape(drive.with(DriveOptions.standard().withEnvelope(true))), rearOnly);
        return fit.isOk() ? Optional.empty() : Optional.of(Remarks.envelope(fit));
    }

    private List<DriveReport.Alternative> alternatives(PlacedDrive placed, Site site, Fit present) {
        List<DriveReport.Alternative> better = new ArrayList<>();
        List<Drive> variants = Surroundings.variants(placed.drive());
        for (Drive variant : variants.subList(1, variants.size())) {
            DriveShape shape = surroundings.shapeOf(variant);
            Fit fit = site.tryOut(shape, false);
            if (fit.status().compareTo(present.status()) < 0
                    && (!fit.isOk() || surroundings.sparesTheOthers(placed, shape))) {
                better.add(new DriveReport.Alternative(variant, fit));
            }
        }
        better.sort(Comparator.comparing(each -> each.fit().status()));
        return better;
    }
}
