package gearfit.drawing;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import java.util.Locale;

/** How views are arranged, after ISO 5456-2. */
public enum Projection {
    /** As in Europe: the view from the left stands on the right, and the view from above stands below. */
    FIRST_ANGLE,
    /** As in North America: each view stands on the side from which it is seen. */
    THIRD_ANGLE;

    /** Reads "first" or "third", or "1" or "3". */
    public static Projection parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "first", "first-angle", "1" -> FIRST_ANGLE;
            case "third", "third-angle", "3" -> THIRD_ANGLE;
            default ->
                throw new BadInputException(Messages.text("drawing.unknownProjectionUseFirst", Wording.quote(text)));
        };
    }
}
