package gearfit.drawing.view;

import gearfit.base.Decimals;
import java.util.List;

/** A scale of ISO 5455, as paper length over true length. */
public record Scale(double factor) {
    /** From the largest down. The last ones only serve very large envelopes and users' tables. */
    public static final List<Scale> STANDARD = List.of(
            new Scale(1),
            new Scale(0.5),
            new Scale(0.2),
            new Scale(0.1),
            new Scale(0.05),
            new Scale(0.02),
            new Scale(0.01));

    /** As "1:5". */
    public String text() {
        return "1:" + Decimals.plain(1 / factor);
    }
}
