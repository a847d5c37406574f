package gearfit.drawing.page;

import gearfit.base.FileDate;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Source;
import gearfit.drawing.DrawingOptions;
import gearfit.drawing.Projection;
import gearfit.drawing.view.Drafting;
import gearfit.drawing.view.Scale;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.Layer;
import gearfit.sheet.Mark;
import gearfit.sheet.Paper;
import gearfit.sheet.Pen;
import gearfit.sheet.Point;
import gearfit.sheet.TextStyle;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The title block, 180 mm wide as in ISO 7200. */
record TitleBlock(Drive drive, Phrase heading, DrawingOptions options) {
    static final double WIDTH = 180;

    private static final double FIELDS = 9;
    private static final double NAME = 16;
    private static final double SYMBOL = 30;
    private static final double MARGIN = 1.5;
    private static final int TITLE_LINES = 3;

    Panel panel(Scale scale, Paper paper) {
        Canvas canvas = new Canvas();
        fields(canvas, scale, paper);
        name(canvas);
        symbol(canvas, new Point(WIDTH - SYMBOL / 2, FIELDS + NAME / 2));
        Box box = Box.sized(0, 0, WIDTH, FIELDS + NAME + title(canvas));
        canvas.rectangle(box, Drafting.FRAME);
        return new Panel(box, canvas.marks());
    }

    private void fields(Canvas canvas, Scale scale, Paper paper) {
        boolean own = drive.dimensions().stream().anyMatch(each -> each.source() == Source.USER);
        Phrase source = own
                ? Messages.phrase("drawing.ownTables", drive.series().name())
                : Messages.phrase("drawing.catalogueAsSource", drive.series().name());
        String date = LocalDate.ofInstant(FileDate.shown(), ZoneOffset.UTC).toString();
        field(canvas, 0, 78, Messages.phrase("drawing.source"), text(source));
        field(canvas, 78, 98, Messages.phrase("drawing.madeWith"), "gearfit");
        field(canvas, 98, 122, Messages.phrase("drawing.date"), date);
        field(canvas, 122, 136, Messages.phrase("drawing.unit"), "mm");
        field(canvas, 136, 150, Messages.phrase("drawing.paper"), paper.name());
        field(canvas, 150, WIDTH, Messages.phrase("drawing.scale"), scale.text());
        canvas.line(0, FIELDS, WIDTH, FIELDS, Drafting.BORDER);
    }

    private void field(Canvas canvas, double left, double right, Phrase caption, String value) {
        canvas.text(text(caption), left + MARGIN, FIELDS - 2.9, Drafting.SMALL);
        canvas.text(Drafting.FIGURES.shorten(value, right - left - 2 * MARGIN), left + MARGIN, 1.7, Drafting.FIGURES);
        if (left > 0) {
            canvas.line(left, 0, left, FIELDS, Drafting.BORDER);
        }
    }

    private void name(Canvas canvas) {
        double room = WIDTH - SYMBOL - 2 * MARGIN;
        TextStyle large = TextStyle.capitals(3.5).inBold();
        canvas.text(text(heading), MARGIN, FIELDS + NAME - 4, Drafting.FIGURES);
        canvas.text(large.shorten(drive.code(), room), MARGIN, FIELDS + 5.8, large);
        canvas.text(Drafting.SMALL.shorten(design(), room), MARGIN, FIELDS + 1.7, Drafting.SMALL);
        canvas.line(WIDTH - SYMBOL, FIELDS, WIDTH - SYMBOL, FIELDS + NAME, Drafting.BORDER);
    }

    /** What the type code does not say. */
    private String design() {
        DriveOptions chosen = drive.options();
        List<Phrase> parts = new ArrayList<>();
        parts.add(chosen.brake() ? Messages.phrase("drawing.withBrake") : Messages.phrase("drawing.withoutBrake"));
        chosen.encoder()
                .map(kind -> switch (kind) {
                    case "optical" -> Messages.phrase("drawing.opticalEncoder");
                    case "inductive" -> Messages.phrase("drawing.inductiveEncoder");
                    default -> Messages.phrase("drawing.encoder", kind);
                })
                .ifPresent(parts::add);
        parts.add(Messages.phrase("drawing.connectorAt", chosen.connector()));
        if (drive.gearUnit().isRightAngle()) {
            parts.add(Messages.phrase("drawing.outputSide", chosen.side()));
        }
        return parts.stream().map(this::text).collect(Collectors.joining(", "));
    }

    /** The user's title in a row of its own, whose height is returned. A long title is set smaller. */
    private double title(Canvas canvas) {
        double room = WIDTH - 2 * MARGIN;
        String title = options.title().replaceAll("\\s+", " ");
        TextStyle style = Drafting.FIGURES.wrap(title, room).size() > 2 ? Drafting.SMALL : Drafting.FIGURES;
        List<String> lines = style.wrap(title, room, TITLE_LINES);
        if (lines.isEmpty()) {
            return 0;
        }
        double height = lines.size() * style.lineHeight() + 2;
        canvas.lines(lines, MARGIN, FIELDS + NAME + height - 1, style);
        canvas.line(0, FIELDS + NAME, WIDTH, FIELDS + NAME, Drafting.BORDER);
        return height;
    }

    /**
     * The symbol of ISO 5456-2: a truncated cone with its small end to the left, and its view from that end. That view
     * stands on the right in first-angle projection and on the left in third-angle.
     */
    private void symbol(Canvas canvas, Point middle) {
        double shift = options.projection() == Projection.FIRST_ANGLE ? 5.5 : -5.5;
        Point cone = middle.plus(-shift, 0);
        Point end = middle.plus(shift, 0);
        List<Point> corners = List.of(cone.plus(-4, -2), cone.plus(4, -4), cone.plus(4, 4), cone.plus(-4, 2));
        canvas.add(new Mark.Polyline(corners, true, Drafting.BORDER));
        canvas.circle(end, 4, Drafting.BORDER);
        canvas.circle(end, 2, Drafting.BORDER);
        Pen axis = Drafting.CENTRE.on(Layer.FRAME);
        canvas.line(middle.x() - 11.5, middle.y(), middle.x() + 11.5, middle.y(), axis);
        canvas.line(end.x(), end.y() - 5.5, end.x(), end.y() + 5.5, axis);
    }

    private String text(Phrase phrase) {
        return phrase.in(options.language());
    }
}
