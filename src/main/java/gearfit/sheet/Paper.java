package gearfit.sheet;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;

/** Paper sizes of ISO 216, in millimetres. */
public enum Paper {
    A4(210, 297),
    A3(297, 420);

    private final double shortSide;
    private final double longSide;

    Paper(double shortSide, double longSide) {
        this.shortSide = shortSide;
        this.longSide = longSide;
    }

    /** Reads "a4" or "a3", in any letter case. */
    public static Paper parse(String text) {
        for (Paper paper : values()) {
            if (paper.name().equalsIgnoreCase(text.strip())) {
                return paper;
            }
        }
        throw new BadInputException(Messages.text("sheet.unknownPaperSizeUse", Wording.quote(text)));
    }

    public double shortSide() {
        return shortSide;
    }

    public double longSide() {
        return longSide;
    }
}
