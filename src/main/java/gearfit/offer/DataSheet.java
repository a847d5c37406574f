package gearfit.offer;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Origin;
import gearfit.catalogue.Rating;
import gearfit.catalogue.ShaftLoads;
import gearfit.compare.Characteristic;
import gearfit.offer.Typesetter.Column;
import gearfit.sheet.Page;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A position's page: picture, order details, the code explained, and the figures. */
record DataSheet(Item item, Typesetter typesetter) {
    private static final Phrase SUBJECT = Messages.phrase("offer.dataSheet");
    private static final double LEFT = 73;
    private static final double RIGHT_FROM = LEFT + 6;
    private static final double RIGHT = PageFlow.WIDTH - RIGHT_FROM;
    private static final double PICTURE = 93;
    private static final double ORDER = 70;
    private static final List<String> MAIN_DIMENSIONS =
            List.of("overall_length", "a1", "b1", "e1", "s1", "s4", "d", "l", "bf", "ef", "g");
    /** Shown as not given where the tables have no rating row. */
    private static final List<Characteristic> EXPECTED = List.of(
            Characteristic.TORQUE,
            Characteristic.ACCELERATION_TORQUE,
            Characteristic.EMERGENCY_TORQUE,
            Characteristic.BACKLASH,
            Characteristic.MASS);

    List<Page> pages(BufferedImage picture) {
        PageFlow flow = new PageFlow(typesetter.runningHead(item, Typesetter.continued(SUBJECT)));
        flow.add(typesetter.masthead(item, SUBJECT));
        flow.add(Block.picture(picture, PICTURE).padded(2, 0).beside(PageFlow.WIDTH - ORDER, orderDetails()));
        if (!item.warnings().isEmpty()) {
            Phrase title = Messages.phrase("offer.settleBeforeOrderingDrilling");
            flow.add(typesetter.callout(Theme.CAUTION, title, item.warnings()));
        }
        flow.add(Block.stack(code(), dimensions()).beside(RIGHT_FROM, technicalData()));
        flow.add(typesetter.heading(Labels.NOTES, PageFlow.WIDTH), typesetter.bullets(notes(), PageFlow.WIDTH));
        return flow.pages();
    }

    private Block orderDetails() {
        Drive drive = item.drive();
        DriveOptions options = drive.options();
        List<Block> rows = new ArrayList<>(List.of(typesetter.heading(Messages.phrase("offer.orderDetails"), ORDER)));
        rows.add(detail(
                Labels.QUANTITY,
                Phrase.verbatim(Integer.toString(item.position().quantity()))));
        rows.add(detail(Labels.BRAKE, Labels.yesOrNo(options.brake())));
        List<String> encoders = drive.series().encoders(drive.motor());
        if (!encoders.isEmpty()) {
            rows.add(options.encoder()
                    .map(kind -> detail(Labels.ENCODER, Labels.encoder(kind)))
                    .orElseGet(
                            () -> openDetail(Labels.ENCODER, encoders.stream().map(Labels::encoder))));
        }
        rows.add(detail(Messages.phrase("offer.connectorPosition"), Phrase.verbatim(options.connector() + "°")));
        List<String> seals = ItemBuilder.sealsOf(drive);
        if (!item.seals().isEmpty() || seals.isEmpty()) {
            Phrase none = Messages.phrase("offer.noChoiceListed");
            rows.add(detail(Labels.SEALS, seals.isEmpty() ? none : Phrase.verbatim(item.seals())));
        } else {
            rows.add(openDetail(Labels.SEALS, seals.stream().map(Phrase::verbatim)));
        }
        rows.addAll(mounting(drive));
        List<Phrase> windings = item.ratings().stream()
                .map(rating -> Messages.unit(Decimals.plain(rating.n1N()) + "\u00A0rpm"))
                .toList();
        Phrase winding = Messages.phrase("offer.motorWinding");
        if (!windings.isEmpty()) {
            rows.add(windings.size() == 1 ? detail(winding, windings.get(0)) : openDetail(winding, windings.stream()));
        }
        return Block.stack(rows);
    }

    private List<Block> mounting(Drive drive) {
        if (!drive.gearUnit().isRightAngle()) {
            return List.of(detail(Labels.MOUNTING, Messages.phrase("offer.needNotBeStated")));
        }
        return List.of(
                item.mountingPosition().isEmpty()
                        ? openDetail(Labels.MOUNTING, Stream.of(Messages.phrase("offer.el1ToEl6")))
                        : detail(Labels.MOUNTING, Phrase.verbatim(item.mountingPosition())),
                detail(
                        Messages.phrase("offer.outputSide"),
                        Phrase.verbatim(Integer.toString(drive.options().side()))));
    }

    private Block detail(Phrase label, Phrase value) {
        return typesetter.row(
                List.of(Column.left(28, Theme.LABEL), Column.left(ORDER - 28, Theme.BODY.inBold())), label, value);
    }

    /** A detail that the order still has to state. */
    private Block openDetail(Phrase label, Stream<Phrase> choices) {
        String listed = choices.map(choice -> choice.in(typesetter.language())).collect(Collectors.joining(", "));
        return typesetter.row(
                List.of(Column.left(28, Theme.LABEL), Column.left(ORDER - 28, Theme.BODY.in(Theme.CAUTION))),
                label,
                Messages.phrase("offer.toBeStated", listed));
    }

    private Block code() {
        List<Column> columns = List.of(Column.left(15, Theme.BODY.inBold()), Column.left(LEFT - 15, Theme.BODY));
        List<Block> rows = new ArrayList<>(List.of(typesetter.heading(Labels.CODE, LEFT)));
        item.drive()
                .explanation()
                .forEach(part -> rows.add(typesetter.row(columns, Phrase.verbatim(part.text()), part.meaning())));
        return Block.stack(rows);
    }

    private Block dimensions() {
        List<Column> columns = List.of(
                Column.left(LEFT - 22, Theme.BODY), Column.left(6, Theme.LABEL), Column.right(16, Theme.BODY.inBold()));
        List<Block> rows = new ArrayList<>();
        rows.add(typesetter.heading(Messages.phrase("offer.mainDimensionsInMm"), LEFT));
        for (Dimension each : MAIN_DIMENSIONS.stream()
                .flatMap(symbol -> item.drive().dimension(symbol).stream())
                .toList()) {
            String symbol = each.symbol().contains("_") ? "" : each.symbol();
            rows.add(typesetter.row(columns, each.meaning(), Phrase.verbatim(symbol), Phrase.number(each.text())));
        }
        return Block.stack(rows);
    }

    private Block technicalData() {
        Drive drive = item.drive();
        List<Block> rows = new ArrayList<>();
        rows.add(typesetter.heading(Messages.phrase("offer.technicalData"), RIGHT));
        for (Characteristic figure : Characteristic.values()) {
            List<Double> values = figure.values(drive, item.ratings());
            if (!values.isEmpty()) {
                rows.add(figure(figure.title(), figure.symbol(), Characteristic.text(values), figure.unit()));
            } else if (EXPECTED.contains(figure)) {
                rows.add(typesetter.row(
                        figureColumns(Column.right(22, Theme.LABEL)),
                        figure.title(),
                        Phrase.verbatim(figure.symbol()),
                        Labels.NOT_GIVEN));
            }
        }
        property("protection_gear_unit", Messages.phrase("offer.protectionGearUnit"))
                .ifPresent(rows::add);
        property("protection_motor", Messages.phrase("offer.protectionMotor")).ifPresent(rows::add);
        property("paint", Messages.phrase("offer.paint")).ifPresent(rows::add);
        return Block.stack(rows);
    }

    private Optional<Block> property(String name, Phrase title) {
        return item.drive()
                .series()
                .property(name)
                .map(value -> figure(title, "", Phrase.verbatim(value), Labels.EMPTY));
    }

    private Block figure(Phrase title, String symbol, Phrase value, Phrase unit) {
        return typesetter.row(
                figureColumns(Column.right(22, Theme.BODY.inBold())), title, Phrase.verbatim(symbol), value, unit);
    }

    private static List<Column> figureColumns(Column value) {
        return List.of(
                Column.left(RIGHT - 52, Theme.BODY),
                Column.left(14.5, Theme.LABEL),
                value,
                Column.left(15.5, Theme.LABEL));
    }

    private List<Phrase> notes() {
        Drive drive = item.drive();
        List<Phrase> notes = new ArrayList<>(drive.notes());
        notes.removeAll(item.warnings());
        if (item.ratings().size() > 1) {
            notes.add(Messages.phrase("offer.figuresSlashStandWindings"));
        }
        if (drive.options().encoder().isEmpty()
                && !drive.series().encoders(drive.motor()).isEmpty()) {
            notes.add(Messages.phrase(
                    "offer.dependingEncoderMotorUp",
                    drive.dimension("x0").map(Dimension::value).orElse(0.0)));
        }
        String sources = Stream.concat(
                        item.ratings().stream().map(Rating::origin),
                        drive.shaftLoads().map(ShaftLoads::origin).stream())
                .map(Origin::detail)
                .map(detail -> detail.in(typesetter.language()))
                .distinct()
                .collect(Collectors.joining("; "));
        if (!sources.isEmpty()) {
            notes.add(Messages.phrase("offer.sourceTechnicalData", sources));
        }
        return notes;
    }
}
