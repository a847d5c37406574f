package gearfit.offer;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.DriveOptions;
import gearfit.offer.Typesetter.Column;
import gearfit.sheet.Align;
import gearfit.sheet.Page;
import gearfit.sheet.Pen;
import gearfit.sizing.Status;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The first pages of an offer: who it is for, the verdict, and the positions with their quantities and masses. */
final class Cover {
    private static final Phrase POSITIONS = Messages.phrase("offer.positions");

    private static final double NUMBER = 9;
    private static final double THUMBNAIL = 24;
    private static final double DRIVE = NUMBER + THUMBNAIL + 3;
    private static final double FIGURES = 103;
    private static final double LARGE_PICTURE = 105;
    private static final List<Column> COLUMNS = List.of(
            Column.right(16, Theme.BODY),
            Column.right(21, Theme.BODY),
            Column.right(21, Theme.BODY),
            Column.right(9, Theme.LABEL));

    private final Offer offer;
    private final Typesetter typesetter;
    private final Summary summary;

    private Cover(Offer offer) {
        this.offer = offer;
        this.typesetter = new Typesetter(offer.options().language);
        this.summary = new Summary(offer.items());
    }

    /** The lists hold, for each position, its picture and the number of its first page. */
    static List<Page> pages(Offer offer, List<BufferedImage> pictures, List<Integer> firstPages) {
        return new Cover(offer).pages(pictures, firstPages);
    }

    private List<Page> pages(List<BufferedImage> pictures, List<Integer> firstPages) {
        Phrase overview = Typesetter.continued(Messages.phrase("offer.overview"));
        PageFlow flow = new PageFlow(typesetter.runningHead(Labels.OFFER, overview));
        flow.add(title());
        flow.add(addressee());
        offer.verdict().ifPresent(verdict -> flow.add(verdict(verdict)));
        flow.add(
                typesetter.heading(Labels.TO_CONFIRM, PageFlow.WIDTH),
                typesetter.bullets(summary.toConfirm(), PageFlow.WIDTH));
        if (pictures.size() == 1) {
            Block picture = Block.picture(pictures.get(0), LARGE_PICTURE);
            flow.add(Block.gap(0)
                    .beside((PageFlow.WIDTH - LARGE_PICTURE) / 2, picture)
                    .padded(4, 0));
        }
        List<Block> rows = new ArrayList<>();
        for (Item item : offer.items()) {
            rows.add(row(item, pictures.get(rows.size()), firstPages.get(rows.size())));
        }
        rows.add(Block.stack(rows.remove(rows.size() - 1), total()));
        flow.add(tableHead(), rows);
        List<Phrase> notes = new ArrayList<>(summary.smallPrint());
        if (offer.verdict().isEmpty()) {
            notes.add(0, Messages.phrase("offer.noDriveCheckedAgainst"));
        }
        flow.add(Block.stack(
                typesetter.heading(Labels.NOTES, PageFlow.WIDTH),
                Block.stack(typesetter.bullets(notes, PageFlow.WIDTH))));
        return flow.pages();
    }

    private Block title() {
        Block sender = Block.fitted(
                offer.options().letterhead.sender(), Theme.LEAD.inBold().in(Theme.ACCENT), PageFlow.WIDTH, 5);
        Phrase subject = Messages.phrase("offer.planetaryGearedMotorsTechnical");
        return Block.stack(
                sender.padded(0, 2),
                Block.rule(PageFlow.WIDTH, Pen.of(Theme.ACCENT, 0.8)),
                typesetter.text(Labels.OFFER, Theme.DISPLAY, PageFlow.WIDTH).padded(11, 0),
                typesetter
                        .text(subject, Theme.LEAD.in(Theme.MUTED), PageFlow.WIDTH)
                        .padded(0, 7));
    }

    /** A pass must not seem to cover positions that have no duty. */
    private Block verdict(Status worst) {
        int all = offer.items().size();
        long checked =
                offer.items().stream().filter(item -> item.sizing().isPresent()).count();
        if (worst != Status.PASS || checked == all) {
            return typesetter.verdict(worst, summary.verdicts());
        }
        Phrase title = Messages.phrase("offer.dutyCheckPositionsChecked", checked, all);
        return typesetter.callout(Theme.ACCENT, title, summary.verdicts());
    }

    private Block addressee() {
        Letterhead head = offer.options().letterhead;
        return Block.stack(
                        field(Labels.CUSTOMER, head.customer()),
                        field(Labels.PROJECT, head.project()),
                        field(Labels.REFERENCE, head.reference()),
                        field(Labels.DATE, Summary.date().in(typesetter.language())))
                .padded(0, 2);
    }

    private Block field(Phrase label, String value) {
        return value.isBlank()
                ? Block.gap(0)
                : typesetter
                        .text(label, Theme.LABEL, DRIVE)
                        .padded(0.95, 0)
                        .beside(DRIVE, Block.fitted(value, Theme.LEAD, PageFlow.WIDTH - DRIVE, 6))
                        .padded(0, 1.6);
    }

    private Block tableHead() {
        List<Column> small =
                COLUMNS.stream().map(column -> column.in(Theme.FINE)).toList();
        Block titles = Block.text("Pos.", Theme.FINE, NUMBER)
                .beside(DRIVE, typesetter.text(Messages.phrase("offer.drive"), Theme.FINE, FIGURES - DRIVE))
                .beside(
                        FIGURES,
                        typesetter.cells(
                                small,
                                Labels.QUANTITY,
                                Messages.phrase("offer.massEach"),
                                Messages.phrase("offer.totalMass"),
                                Messages.phrase("offer.page")));
        return Block.stack(
                typesetter.heading(POSITIONS, PageFlow.WIDTH),
                Typesetter.ruled(titles.padded(0.5, 0.3), PageFlow.WIDTH));
    }

    private Block row(Item item, BufferedImage picture, int page) {
        double width = FIGURES - DRIVE;
        List<Block> lines = new ArrayList<>(List.of(Block.fitted(item.title(), Theme.STRONG, width, 3)));
        if (!item.position().name().isBlank()) {
            lines.add(Block.text(item.drive().code(), Theme.BODY, width));
        }
        lines.add(Block.text(options(item), Theme.LABEL, width));
        item.sizing()
                .ifPresent(
                        sizing -> lines.add(typesetter.badge(sizing.verdict()).padded(0.6, 0)));
        int quantity = item.position().quantity();
        Block figures = typesetter.cells(
                COLUMNS,
                Phrase.verbatim(Integer.toString(quantity)),
                Labels.kilograms(item.mass(), 1),
                Labels.kilograms(item.mass(), quantity),
                Phrase.verbatim(Integer.toString(page)));
        Block row = Block.text(Integer.toString(item.number()), Theme.HEADING, NUMBER)
                .beside(NUMBER, Block.picture(picture, THUMBNAIL))
                .beside(DRIVE, Block.stack(lines))
                .beside(FIGURES, figures.padded(0.5, 0));
        return Typesetter.ruled(row.padded(1, 0.8), PageFlow.WIDTH);
    }

    /** What is chosen beside the code and is not the standard. */
    private String options(Item item) {
        DriveOptions options = item.drive().options();
        List<Phrase> chosen = new ArrayList<>();
        if (options.brake()) {
            chosen.add(Labels.BRAKE);
        }
        options.encoder().ifPresent(kind -> chosen.add(Messages.phrase("offer.encoder", Labels.encoder(kind))));
        if (options.connector() != DriveOptions.STANDARD_CONNECTOR) {
            chosen.add(Messages.untranslated("{} {}°", Labels.CONNECTOR, options.connector()));
        }
        if (options.side() != DriveOptions.STANDARD_SIDE) {
            chosen.add(Messages.phrase("offer.side", options.side()));
        }
        if (!item.seals().isEmpty()) {
            chosen.add(Messages.untranslated("{} {}", Labels.SEALS, item.seals()));
        }
        if (!item.mountingPosition().isEmpty()) {
            chosen.add(Phrase.verbatim(item.mountingPosition()));
        }
        return chosen.stream().map(each -> each.in(typesetter.language())).collect(Collectors.joining(" · "));
    }

    private Block total() {
        List<Column> bold =
                COLUMNS.stream().map(column -> column.in(Theme.BODY.inBold())).toList();
        Phrase mass = Labels.kilograms(summary.mass(), 1);
        boolean atLeast = summary.mass().isPresent() && !summary.massCaveats().isEmpty();
        Block figures = typesetter.cells(
                bold,
                Phrase.verbatim(Long.toString(summary.pieces())),
                Labels.EMPTY,
                atLeast ? Messages.untranslated("> {}", mass) : mass,
                Labels.EMPTY);
        List<Block> lines = new ArrayList<>();
        lines.add(Block.gap(0)
                .beside(DRIVE, typesetter.text(Labels.TOTAL, Theme.BODY.inBold(), FIGURES - DRIVE))
                .beside(FIGURES, figures)
                .padded(1.8, 1));
        for (Phrase remark : summary.massCaveats()) {
            lines.add(Block.gap(0)
                    .beside(
                            DRIVE,
                            Block.text(
                                    remark.in(typesetter.language()),
                                    Theme.LABEL,
                                    PageFlow.WIDTH - DRIVE,
                                    Align.LEFT)));
        }
        return Block.stack(lines);
    }
}
