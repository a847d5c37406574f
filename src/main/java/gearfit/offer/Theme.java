package gearfit.offer;

import gearfit.sheet.Pen;
import gearfit.sheet.TextStyle;
import gearfit.sizing.Status;
import gearfit.solid.Colour;

/** The colours and type sizes of an offer. A status is always also said in words, for printers without colour. */
final class Theme {
    static final Colour INK = Colour.of(0x1C2733);
    static final Colour MUTED = Colour.of(0x5F6B78);
    static final Colour ACCENT = Colour.of(0x1D5A96);
    static final Colour PANEL = Colour.of(0xEEF2F6);
    static final Colour WHITE = Colour.of(0xFFFFFF);
    static final Colour CAUTION = Colour.of(0xA35F00);

    static final Pen HAIRLINE = Pen.of(Colour.of(0xD3D9E0), 0.15);
    static final Pen RULE = Pen.of(ACCENT, 0.3);

    static final TextStyle DISPLAY = TextStyle.points(32).inBold().in(INK);
    static final TextStyle TITLE = TextStyle.points(17).inBold().in(INK);
    static final TextStyle LEAD = TextStyle.points(11).in(INK);
    static final TextStyle HEADING = TextStyle.points(9.5).inBold().in(ACCENT);
    static final TextStyle STRONG = TextStyle.points(9.5).inBold().in(INK);
    static final TextStyle BODY = TextStyle.points(8).in(INK);
    static final TextStyle LABEL = BODY.in(MUTED);
    static final TextStyle NOTE = TextStyle.points(7.2).in(INK);
    static final TextStyle FINE = TextStyle.points(7).in(MUTED);

    private Theme() {}

    static Colour of(Status status) {
        return switch (status) {
            case PASS -> Colour.of(0x1E7A4C);
            case UNVERIFIED -> CAUTION;
            case FAIL -> Colour.of(0xB3261E);
            case NOT_APPLICABLE -> MUTED;
        };
    }

    /** A tenth of the colour on white. */
    static Colour tint(Colour colour) {
        return new Colour(230 + colour.red() / 10, 230 + colour.green() / 10, 230 + colour.blue() / 10);
    }
}
