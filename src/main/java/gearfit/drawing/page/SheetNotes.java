package gearfit.drawing.page;

import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.drawing.view.Drafting;
import gearfit.drawing.view.Label;
import gearfit.shape.HolePattern;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.TextStyle;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;

/** The warnings, the legend and the notes of a sheet. */
public final class SheetNotes {
    public static final Phrase LEGEND = Messages.phrase("drawing.figuresBracketsAssumedCatalogue");

    private static final double MARGIN = 2;
    private static final double INDENT = 4;

    private SheetNotes() {}

    public static List<Phrase> onDrive(Drive drive) {
        List<Phrase> notes = new ArrayList<>(List.of(LEGEND));
        notes.add(Messages.phrase("drawing.drawnCatalogueTablesNot"));
        notes.add(drive.options().envelope() ? envelope(drive) : threads(drive));
        drive.series()
                .property("general_tolerance")
                .ifPresent(standard -> notes.add(Messages.phrase("drawing.castingsSummedTolerancesTake", standard)));
        if (drive.has("b")) {
            notes.add(Messages.phrase("drawing.f4F3GivePlace"));
        }
        // The warnings stand above the notes, and the operating conditions belong on a data sheet.
        drive.remarks().stream()
                .filter(remark -> remark.topic() != Topic.CONDITION)
                .map(Remark::text)
                .filter(text -> !drive.warnings().contains(text))
                .forEach(notes::add);
        return notes;
    }

    /** The note on the angle between the holes and the angle of the first. */
    public static Phrase spacing(HolePattern holes) {
        double count = holes.count().value();
        double pitch = 360 / count;
        double fromVertical = Math.abs(Math.IEEEremainder(holes.firstAngle().value() - 90, pitch));
        return Messages.phrase(
                "drawing.holesLieApartFirst",
                new Label("", pitch, "°").assumedIf(holes.count().isAssumed()).phrase(),
                new Label("", fromVertical, "°").assumedIf(holes.isAssumed()).phrase());
    }

    /** The warnings come first, in bold. */
    static Panel panel(List<Phrase> warnings, List<Phrase> notes, double width, Language language) {
        Canvas canvas = new Canvas();
        double y = -MARGIN;
        for (int i = 0; i < warnings.size() + notes.size(); i++) {
            boolean warning = i < warnings.size();
            TextStyle style = warning ? Drafting.SMALL.inBold() : Drafting.SMALL;
            String text = (warning ? warnings.get(i) : notes.get(i - warnings.size())).in(language);
            canvas.lines(List.of(warning ? "!" : Integer.toString(i - warnings.size() + 1)), MARGIN, y, style);
            y = canvas.lines(style.wrap(text, width - 2 * MARGIN - INDENT), MARGIN + INDENT, y, style) - 0.3;
        }
        return new Panel(new Box(0, y - MARGIN / 2, width, 0), canvas.marks());
    }

    private static Phrase envelope(Drive drive) {
        return drive.options().clearance() > 0
                ? Messages.phrase(
                        "drawing.envelopeMmClearanceBehind", drive.options().clearance())
                : Messages.phrase("drawing.envelopeSpaceDriveTakes");
    }

    private static Phrase threads(Drive drive) {
        Phrase plain = Messages.phrase("drawing.threadsDrawnHolesTheir");
        return drive.dimension("s7")
                .map(s7 -> Messages.phrase("drawing.threadsS7LeftOut", plain, s7.size()))
                .orElse(plain);
    }
}
