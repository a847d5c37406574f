package gearfit.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import java.util.Locale;

/** The units that a machine's mesh can be in. */
public enum LengthUnit {
    MM(1),
    CM(10),
    M(1000),
    INCH(25.4);

    private final double millimetres;

    LengthUnit(double millimetres) {
        this.millimetres = millimetres;
    }

    /** Reads the symbol or the name, in English or German. */
    public static LengthUnit parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "m")) {
            case "mm", "millim" -> MM;
            case "cm", "centim", "zentim" -> CM;
            case "m" -> M;
            case "inch", "inches", "in", "zoll" -> INCH;
            default -> throw new BadInputException(Messages.text("layout.unknownUnitUseMm", Wording.quote(text)));
        };
    }

    public double millimetres() {
        return millimetres;
    }

    /** As a layout file spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
