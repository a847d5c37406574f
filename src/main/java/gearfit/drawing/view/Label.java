package gearfit.drawing.view;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;

/** The text of a dimension: its value between what comes before and after it. */
public record Label(String before, double value, String after) {

    /** With its sign and fit, and in brackets if it is assumed. */
    public static Label of(Dimension dimension) {
        String sign = switch (dimension.form()) {
            case DIAMETER -> "Ø";
            case SQUARE -> "□";
            case THREAD -> "M";
            case LENGTH, COUNT, ANGLE -> "";
        };
        Label label = new Label(sign, dimension.value(), dimension.fit().isEmpty() ? "" : " " + dimension.fit());
        return label.assumedIf(dimension.isAssumed());
    }

    public static Label of(Drive drive, String symbol) {
        return of(drive.dimension(symbol).orElseThrow(() -> lacking(drive, symbol)));
    }

    public static Label length(double value) {
        return new Label("", value, "");
    }

    public Label assumedIf(boolean assumed) {
        return assumed && !before.startsWith("(") ? new Label("(" + before, value, after + ")") : this;
    }

    String text(Language language) {
        return before + language.decimal(Decimals.upTo(value, 3)) + after;
    }

    public Phrase phrase() {
        return new Phrase(this::text);
    }

    /** With the place of the value marked, as CAD systems want it. */
    String pattern() {
        return before + "<>" + after;
    }

    private static BadInputException lacking(Drive drive, String symbol) {
        return new BadInputException(Messages.text("drawing.drawingNeedsAddGear", drive.code(), symbol));
    }
}
