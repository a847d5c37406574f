package gearfit.drawing.page;

import gearfit.base.Decimals;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Letter;
import gearfit.drawing.view.Drafting;
import gearfit.drawing.view.Label;
import gearfit.sheet.Align;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The table of fits with their limits, run-out and fastening. */
public final class FitsTable {
    /** What an A4 frame leaves beside the title block. */
    static final double WIDTH = 87;

    private static final double ROW = 4;
    private static final double MARGIN = 1.2;
    private static final double SIZE_COLUMN = 37;
    private static final double MIN_COLUMN = 53;
    private static final double MAX_COLUMN = 70;

    /** The limits are the least and the greatest size; without them, the value takes their columns too. */
    public record Row(Phrase feature, Phrase value, List<Phrase> limits) {
        Row(Phrase feature, Phrase value) {
            this(feature, value, List.of());
        }
    }

    private FitsTable() {}

    public static List<Row> ofDrive(Drive drive) {
        List<Row> rows = new ArrayList<>();
        for (Dimension dimension : drive.dimensions()) {
            if (!dimension.fit().isEmpty()) {
                rows.add(fit(name(dimension), Label.of(dimension), dimension.fit()));
            }
        }
        rows.add(pilotBore(drive, "b1"));
        if (drive.has("b")) {
            rows.add(pilotBore(drive, "b"));
        }
        if (drive.outputEnd() == Drive.OutputEnd.KEYED) {
            Phrase key = Messages.untranslated(
                    "{} × {} × {}", drive.value("u"), drive.value("u_height"), drive.value("u_length"));
            rows.add(new Row(Messages.phrase("drawing.featherKey"), key));
        }
        rows.add(new Row(Messages.phrase("drawing.runOutR"), runOut(drive)));
        drive.dimension("p")
                .ifPresent(p -> rows.add(new Row(Messages.phrase("drawing.runOutP"), thousandths(p.value()))));
        screws(drive).ifPresent(rows::add);
        return rows;
    }

    public static List<Row> ofMachine(Drive drive) {
        List<Row> rows = new ArrayList<>();
        for (String symbol : drive.has("b") ? List.of("b1", "b") : List.of("b1")) {
            Dimension pilot = drive.dimension(symbol).orElseThrow();
            rows.add(pilotBore(drive, symbol));
            rows.add(fit(Messages.phrase("drawing.drivePilot", symbol), Label.of(pilot), pilot.fit()));
        }
        screws(drive).ifPresent(rows::add);
        return rows;
    }

    /** The bore that takes a pilot, with the fit that the catalogue asks of the machine. */
    public static Label bore(Drive drive, String pilot) {
        return new Label("Ø", drive.value(pilot), (" " + boreFit(drive)).stripTrailing());
    }

    static Panel panel(List<Row> rows, Language language) {
        Canvas canvas = new Canvas();
        Row head = new Row(
                Messages.phrase("drawing.fitsIsoFastening"),
                Messages.phrase("drawing.size"),
                List.of(Messages.phrase("drawing.minimum"), Messages.phrase("drawing.maximum")));
        Box box = Box.sized(0, 0, WIDTH, ROW * (rows.size() + 1));
        draw(canvas, head, box.top() - ROW, language);
        for (int i = 0; i < rows.size(); i++) {
            double bottom = box.top() - ROW * (i + 2);
            canvas.line(0, bottom + ROW, WIDTH, bottom + ROW, i == 0 ? Drafting.BORDER : Drafting.RULE);
            draw(canvas, rows.get(i), bottom, language);
        }
        canvas.rectangle(box, Drafting.BORDER);
        return new Panel(box, canvas.marks());
    }

    private static void draw(Canvas canvas, Row row, double bottom, Language language) {
        TextStyle style = Drafting.SMALL;
        List<Phrase> cells = new ArrayList<>(List.of(row.feature(), row.value()));
        cells.addAll(row.limits());
        List<Double> lefts = List.of(0., SIZE_COLUMN, MIN_COLUMN, MAX_COLUMN);
        for (int i = 0; i < cells.size(); i++) {
            double left = lefts.get(i);
            double right = i + 1 < cells.size() ? lefts.get(i + 1) : WIDTH;
            String text = style.shorten(cells.get(i).in(language), right - left - 1.5 * MARGIN);
            if (i < 2) {
                canvas.text(text, left + MARGIN, bottom + 1.1, style);
            } else {
                canvas.text(text, right - MARGIN, bottom + 1.1, style, Align.RIGHT);
            }
            if (i > 0) {
                canvas.line(left, bottom, left, bottom + ROW, Drafting.RULE);
            }
        }
    }

    private static Row pilotBore(Drive drive, String pilot) {
        Phrase name = Messages.phrase("drawing.machineBoreFor", pilot);
        return fit(name, bore(drive, pilot), boreFit(drive));
    }

    private static String boreFit(Drive drive) {
        return drive.series().property("pilot_bore_fit").orElse("");
    }

    private static Row fit(Phrase name, Label size, String fit) {
        Optional<IsoFits.Deviations> deviations = fit.isEmpty() ? Optional.empty() : IsoFits.of(size.value(), fit);
        List<Phrase> limits = deviations
                .map(each -> List.of(
                        thousandths(size.value() + each.lower() / 1000.0),
                        thousandths(size.value() + each.upper() / 1000.0)))
                .orElse(List.of());
        return new Row(name, size.phrase(), limits);
    }

    private static Phrase runOut(Drive drive) {
        if (!drive.has("r")) {
            return Messages.phrase("drawing.notInTheCatalogue");
        }
        String bearing = drive.letter("bearing").map(Letter::letter).orElse("");
        String needed = drive.series().property("run_out_bearing").orElse(bearing);
        Phrase value = thousandths(drive.value("r"));
        return needed.equals(bearing) ? value : Messages.phrase("drawing.notGivenWithBearing", value, needed);
    }

    private static Optional<Row> screws(Drive drive) {
        return drive.series()
                .property("screw_class")
                .map(grade -> new Row(
                        Messages.phrase("drawing.fasteningScrews"), Messages.phrase("drawing.strengthClass", grade)));
    }

    private static Phrase name(Dimension dimension) {
        String symbol = dimension.symbol();
        return switch (symbol) {
            case "a1" -> Messages.phrase("drawing.mountingFlangeA1");
            case "b1", "b" -> Messages.phrase("drawing.pilot", symbol);
            case "d" -> Messages.phrase("drawing.shaftD");
            case "bf" -> Messages.phrase("drawing.outputFlangeBf");
            case "df" -> Messages.phrase("drawing.centringBoreDf");
            case "sf1" -> Messages.phrase("drawing.dowelHoleSf1");
            default -> Phrase.verbatim(symbol);
        };
    }

    private static Phrase thousandths(double value) {
        return Phrase.number(Decimals.fixed(value, 3));
    }
}
