package gearfit.offer;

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
    private static final Phrase POSITIONS = new Phrase("Positions", "Positionen");
    private static final Phrase NOTHING = Phrase.verbatim("");
    private static final double NUMBER = 9;
    private static final double THUMBNAIL = 24;
    private static final double DRIVE = NUMBER + THUMBNAIL + 3;
    private static final double FIGURES = 103;
    private static final double LARGE_PICTURE = 105;
    private static final List<Column> COLUMNS = List.of(
            Column.right(16, Look.BODY),
            Column.right(21, Look.BODY),
            Column.right(21, Look.BODY),
            Column.right(9, Look.LABEL));

    private final Offer offer;
    private final Typesetter set;
    private final Summary summary;

    private Cover(Offer offer) {
        this.offer = offer;
        this.set = new Typesetter(offer.options().language);
        this.summary = new Summary(offer.items());
    }

    /** There is a picture and a first page for each position. */
    static List<Page> pages(Offer offer, List<BufferedImage> pictures, List<Integer> firstPages) {
        return new Cover(offer).pages(pictures, firstPages);
    }

    private List<Page> pages(List<BufferedImage> pictures, List<Integer> firstPages) {
        Phrase overview = Typesetter.continued(new Phrase("Overview", "Übersicht"));
        Flow flow = new Flow(set.runningHead(Terms.OFFER, overview));
        flow.add(title());
        flow.add(addressee());
        offer.verdict().ifPresent(verdict -> flow.add(verdict(verdict)));
        flow.add(set.heading(Terms.TO_CONFIRM, Flow.WIDTH), set.bullets(summary.toConfirm(), Flow.WIDTH));
        if (pictures.size() == 1) {
            Block picture = Block.picture(pictures.get(0), LARGE_PICTURE);
            flow.add(Block.gap(0)
                    .beside((Flow.WIDTH - LARGE_PICTURE) / 2, picture)
                    .padded(4, 0));
        }
        List<Block> rows = new ArrayList<>();
        for (Item item : offer.items()) {
            rows.add(row(item, pictures.get(rows.size()), firstPages.get(rows.size())));
        }
        rows.add(Block.stack(rows.remove(rows.size() - 1), total()));
        flow.add(tableHead(), rows);
        List<Phrase> notes = new ArrayList<>(summary.terms());
        if (offer.verdict().isEmpty()) {
            notes.add(
                    0,
                    new Phrase(
                            "No drive was checked against a duty.",
                            "Kein Antrieb wurde mit einem Lastzyklus geprüft."));
        }
        flow.add(Block.stack(set.heading(Terms.NOTES, Flow.WIDTH), Block.stack(set.bullets(notes, Flow.WIDTH))));
        return flow.pages();
    }

    private Block title() {
        Block sender = Block.fitted(
                offer.options().letterhead.sender(), Look.LEAD.inBold().in(Look.ACCENT), Flow.WIDTH, 5);
        Phrase subject = new Phrase(
                "Planetary geared motors: technical data and drawings",
                "Planetengetriebemotoren: technische Daten und Zeichnungen");
        return Block.stack(
                sender.padded(0, 2),
                Block.rule(Flow.WIDTH, Pen.of(Look.ACCENT, 0.8)),
                set.text(Terms.OFFER, Look.DISPLAY, Flow.WIDTH).padded(11, 0),
                set.text(subject, Look.LEAD.in(Look.MUTED), Flow.WIDTH).padded(0, 7));
    }

    /** A pass must not seem to cover positions that have no duty. */
    private Block verdict(Status worst) {
        int all = offer.items().size();
        long checked =
                offer.items().stream().filter(item -> item.sizing().isPresent()).count();
        if (worst != Status.PASS || checked == all) {
            return set.verdict(worst, summary.verdicts());
        }
        Phrase title = Phrase.of(
                "Duty check: {} of {} positions checked", "Auslegung: {} von {} Positionen geprüft", checked, all);
        return set.callout(Look.ACCENT, title, summary.verdicts());
    }

    private Block addressee() {
        Letterhead head = offer.options().letterhead;
        return Block.stack(
                        field(Terms.CUSTOMER, head.customer()),
                        field(Terms.PROJECT, head.project()),
                        field(Terms.REFERENCE, head.reference()),
                        field(Terms.DATE, Summary.date().in(set.language())))
                .padded(0, 2);
    }

    private Block field(Phrase label, String value) {
        return value.isBlank()
                ? Block.gap(0)
                : set.text(label, Look.LABEL, DRIVE)
                        .padded(0.95, 0)
                        .beside(DRIVE, Block.fitted(value, Look.LEAD, Flow.WIDTH - DRIVE, 6))
                        .padded(0, 1.6);
    }

    private Block tableHead() {
        List<Column> small =
                COLUMNS.stream().map(column -> column.in(Look.FINE)).toList();
        Block titles = Block.text("Pos.", Look.FINE, NUMBER)
                .beside(DRIVE, set.text(new Phrase("Drive", "Antrieb"), Look.FINE, FIGURES - DRIVE))
                .beside(
                        FIGURES,
                        set.cells(
                                small,
                                Terms.QUANTITY,
                                new Phrase("Mass each", "Masse je Stück"),
                                new Phrase("Total mass", "Masse gesamt"),
                                new Phrase("Page", "Seite")));
        return Block.stack(set.heading(POSITIONS, Flow.WIDTH), Typesetter.ruled(titles.padded(0.5, 0.3), Flow.WIDTH));
    }

    private Block row(Item item, BufferedImage picture, int page) {
        double width = FIGURES - DRIVE;
        List<Block> lines = new ArrayList<>(List.of(Block.fitted(item.title(), Look.STRONG, width, 3)));
        if (!item.position().name().isBlank()) {
            lines.add(Block.text(item.drive().code(), Look.BODY, width));
        }
        lines.add(Block.text(options(item), Look.LABEL, width));
        item.sizing().ifPresent(sizing -> lines.add(set.badge(sizing.verdict()).padded(0.6, 0)));
        int quantity = item.position().quantity();
        Block figures = set.cells(
                COLUMNS,
                Phrase.verbatim(Integer.toString(quantity)),
                Terms.kilograms(item.mass(), 1),
                Terms.kilograms(item.mass(), quantity),
                Phrase.verbatim(Integer.toString(page)));
        Block row = Block.text(Integer.toString(item.number()), Look.HEADING, NUMBER)
                .beside(NUMBER, Block.picture(picture, THUMBNAIL))
                .beside(DRIVE, Block.stack(lines))
                .beside(FIGURES, figures.padded(0.5, 0));
        return Typesetter.ruled(row.padded(1, 0.8), Flow.WIDTH);
    }

    /** What is chosen beside the code and is not the standard. */
    private String options(Item item) {
        DriveOptions options = item.drive().options();
        List<Phrase> chosen = new ArrayList<>();
        if (options.brake()) {
            chosen.add(Terms.BRAKE);
        }
        options.encoder().ifPresent(kind -> chosen.add(Phrase.of("Encoder {}", "Encoder {}", Terms.encoder(kind))));
        if (options.connector() != DriveOptions.STANDARD_CONNECTOR) {
            chosen.add(Phrase.of("{} {}°", "{} {}°", Terms.CONNECTOR, options.connector()));
        }
        if (options.side() != DriveOptions.STANDARD_SIDE) {
            chosen.add(Phrase.of("Side {}", "Seite {}", options.side()));
        }
        if (!item.seals().isEmpty()) {
            chosen.add(Phrase.of("{} {}", "{} {}", Terms.SEALS, item.seals()));
        }
        if (!item.mountingPosition().isEmpty()) {
            chosen.add(Phrase.verbatim(item.mountingPosition()));
        }
        return chosen.stream().map(each -> each.in(set.language())).collect(Collectors.joining(" · "));
    }

    private Block total() {
        List<Column> bold =
                COLUMNS.stream().map(column -> column.in(Look.BODY.inBold())).toList();
        Phrase mass = Terms.kilograms(summary.mass(), 1);
        boolean atLeast = summary.mass().isPresent() && !summary.massRemarks().isEmpty();
        Block figures = set.cells(
                bold,
                Phrase.verbatim(Long.toString(summary.pieces())),
                NOTHING,
                atLeast ? Phrase.of("> {}", "> {}", mass) : mass,
                NOTHING);
        List<Block> lines = new ArrayList<>();
        lines.add(Block.gap(0)
                .beside(DRIVE, set.text(Terms.TOTAL, Look.BODY.inBold(), FIGURES - DRIVE))
                .beside(FIGURES, figures)
                .padded(1.8, 1));
        for (Phrase remark : summary.massRemarks()) {
            lines.add(Block.gap(0)
                    .beside(DRIVE, Block.text(remark.in(set.language()), Look.LABEL, Flow.WIDTH - DRIVE, Align.LEFT)));
        }
        return Block.stack(lines);
    }
}
