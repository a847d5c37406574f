package gearfit.offer;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.input.Problems;
import gearfit.parts.PartsList;
import gearfit.parts.Position;
import gearfit.shape.DriveModel;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.form.Key;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns the positions of a list into items: checks their order details, and each drive against its duty. */
final class ItemBuilder {
    private static final Phrase SEALS = Messages.phrase("offer.seals");
    private static final Phrase MOUNTING_POSITION = Messages.phrase("offer.mountingPosition");

    private final Catalogue catalogue;
    private final OfferOptions options;
    private final Problems problems = new Problems();
    private final Map<Path, Optional<Duty>> duties = new HashMap<>();

    private ItemBuilder(Catalogue catalogue, OfferOptions options) {
        this.catalogue = catalogue;
        this.options = options;
    }

    /** All of them, or every problem at once. */
    static List<Item> of(Catalogue catalogue, PartsList list, OfferOptions options) {
        ItemBuilder builder = new ItemBuilder(catalogue, options);

        builder.requireOfferedForSome(list, SEALS, options.seals, ItemBuilder::sealsOf);
        builder.requireOfferedForSome(
                list, MOUNTING_POSITION, options.mountingPosition, ItemBuilder::mountingPositionsOf);
        List<Item> items = new ArrayList<>();
        for (Position position : list.positions()) {
            ParallelWork.stopIfInterrupted(Thread.currentThread());
            items.add(builder.item(items.size() + 1, position.in(catalogue)));
        }
        if (!list.problems().isEmpty()) {
            throw new BadInputException(Stream.concat(list.problems().stream(), builder.problems.messages().stream())
                    .toList());
        }
        builder.problems.throwIfAny();
        return List.copyOf(items);
    }

    static List<String> sealsOf(Drive drive) {
        return drive.series()
                .property("output_seals")
                .map(seals -> List.of(seals.strip().split("\\s*,\\s*")))
                .orElse(List.of());
    }

    static List<String> mountingPositionsOf(Drive drive) {
        return drive.gearUnit().isRightAngle()
                ? DutyKeys.POSITION.choices().stream().map(Key.Choice::value).toList()
                : List.of();
    }

    /** A choice for the whole offer that no position can take is a mistake. */
    private void requireOfferedForSome(
            PartsList list, Phrase what, String typed, Function<Drive, List<String>> offered) {
        List<Drive> drives = list.positions().stream().map(Position::drive).toList();
        if (!drives.isEmpty()
                && drives.stream().noneMatch(drive -> offered.apply(drive).contains(normalised(typed)))) {
            Drive named = drives.stream()
                    .filter(drive -> !offered.apply(drive).isEmpty())
                    .findFirst()
                    .orElse(drives.get(0));
            checkedChoice("", named, what, typed, offered.apply(named));
        }
    }

    private Item item(int number, Position position) {
        Drive drive = position.drive();
        String place = position.place() + ": ";
        List<Remark> orderPoints = new ArrayList<>(
                Remark.only(Severity.TO_CONFIRM, DriveModel.of(drive).remarks()));
        if (position.quantity() < 1) {
            problems.add(place + Messages.text("offer.quantityMustMore"));
        }
        if (drive.ratio().isEmpty()) {
            orderPoints.add(Remark.of(Topic.ORDER_DETAIL, Messages.phrase("offer.codeNoRatioMust")));
        }
        String seals = seals(position, orderPoints);
        Optional<Duty> duty =
                position.duty().isPresent() ? readDuty(position.duty().get(), place) : options.duty;
        String mounting = mountingPosition(position, duty, orderPoints);
        Optional<Rating> winding = winding(position);
        Optional<Sizing> sizing = duty.map(given -> mounting.isEmpty() ? given : given.mountedIn(mounting))
                .flatMap(given -> problems.attempt(() -> check(given, drive, winding)));
        return new Item(number, position, seals, mounting, orderPoints, sizing);
    }

    private Optional<Rating> winding(Position position) {
        try {
            return Item.statedWinding(position);
        } catch (BadInputException e) {
            problems.add(position.place() + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private Sizing check(Duty duty, Drive drive, Optional<Rating> winding) {
        Sizer sizer = Sizer.of(catalogue, duty);
        return winding.isPresent() ? sizer.check(drive, winding.get()) : sizer.check(drive);
    }

    private String seals(Position position, List<Remark> orderPoints) {
        List<String> offered = sealsOf(position.drive());
        String own = checkedChoice(position.place() + ": ", position.drive(), SEALS, position.seals(), offered);
        String common = normalised(options.seals);
        if (!own.isEmpty() || offered.contains(common)) {
            return own.isEmpty() ? common : own;
        }
        if (!common.isEmpty()) {
            orderPoints.add(Remark.of(
                    Topic.ORDER_DETAIL,
                    Messages.phrase(
                            "offer.tablesDoNotList",
                            common,
                            position.drive().series().id())));
        }
        return offered.size() == 1 ? offered.get(0) : "";
    }

    private String mountingPosition(Position position, Optional<Duty> duty, List<Remark> orderPoints) {
        Drive drive = position.drive();
        String place = position.place() + ": ";
        List<String> offered = mountingPositionsOf(drive);
        String chosen = checkedChoice(place, drive, MOUNTING_POSITION, position.mountingPosition(), offered);
        if (offered.isEmpty()) {
            return "";
        }
        if (chosen.isEmpty() && offered.contains(normalised(options.mountingPosition))) {
            chosen = normalised(options.mountingPosition);
        }
        String ofDuty = duty.flatMap(Duty::mountingPosition).orElse(chosen);
        if (!chosen.isEmpty() && !chosen.equals(ofDuty)) {
            problems.add(place + Messages.text("offer.mountingPositionButDuty", chosen, ofDuty));
        }
        if (ofDuty.isEmpty()) {
            orderPoints.add(Remark.of(Topic.ORDER_DETAIL, Messages.phrase("offer.mountingPositionEl1El6")));
        }
        return ofDuty;
    }

    private String checkedChoice(String place, Drive drive, Phrase what, String typed, List<String> offered) {
        String chosen = normalised(typed);
        if (chosen.isEmpty() || offered.contains(chosen)) {
            return chosen;
        }
        String unit = drive.gearUnit().type();
        problems.add(place
                + (offered.isEmpty()
                        ? Messages.text("offer.noChoiceLeaveOut", unit, what, Wording.quote(typed))
                        : Messages.text("offer.hasNoUse", unit, what, Wording.quote(typed), Wording.or(offered))));
        return "";
    }

    /** A file's faults are reported once, with the first position that names it. */
    private Optional<Duty> readDuty(Path file, String place) {
        return duties.computeIfAbsent(file, unused -> {
            try {
                return Optional.of(options.dutyReader.apply(file));
            } catch (BadInputException e) {
                e.problems().forEach(problem -> problems.add(place + problem));
                return Optional.empty();
            }
        });
    }

    /** A dash in a list means "none", as it does for the drive options. */
    private static String normalised(String typed) {
        return typed.replaceAll("[\\s\\p{Z}\\p{Pd}]", "").toUpperCase(Locale.ROOT);
    }
}
