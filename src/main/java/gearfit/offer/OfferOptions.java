package gearfit.offer;

import gearfit.base.Language;
import gearfit.drawing.DrawingOptions;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** What can be chosen about an offer. Immutable. */
public final class OfferOptions {
    /** In English, with first-angle drawings, and without a letterhead, a duty or order details. */
    public static final OfferOptions DEFAULT = new OfferOptions();

    // Set only on a copy that nobody else has seen yet.
    Letterhead letterhead = Letterhead.NONE;
    Language language = Language.ENGLISH;
    DrawingOptions drawing = DrawingOptions.DEFAULT;
    String seals = "";
    String mountingPosition = "";
    Optional<Duty> duty = Optional.empty();
    Function<Path, Duty> dutyReader = Duties::read;

    private OfferOptions() {}

    public OfferOptions withLetterhead(Letterhead other) {
        return with(copy -> copy.letterhead = other);
    }

    public OfferOptions withLanguage(Language other) {
        return with(copy -> copy.language = other);
    }

    /** Projection and paper of the drawings; their language and title come from the offer. */
    public OfferOptions withDrawing(DrawingOptions other) {
        return with(copy -> copy.drawing = other);
    }

    /** "NBR" or "FKM", for each position that names no seals and can have these. */
    public OfferOptions withSeals(String other) {
        return with(copy -> copy.seals = other);
    }

    /** "EL1" to "EL6", for each right-angle position that names none. */
    public OfferOptions withMountingPosition(String other) {
        return with(copy -> copy.mountingPosition = other);
    }

    /** For each position that names no duty of its own. */
    public OfferOptions withDuty(Duty other) {
        return with(copy -> copy.duty = Optional.of(other));
    }

    /** How the duty that a position names is found; by default the file is read. */
    public OfferOptions withDutyReader(Function<Path, Duty> other) {
        return with(copy -> copy.dutyReader = other);
    }

    private OfferOptions with(Consumer<OfferOptions> change) {
        OfferOptions copy = new OfferOptions();
        copy.letterhead = letterhead;
        copy.language = language;
        copy.drawing = drawing;
        copy.seals = seals;
        copy.mountingPosition = mountingPosition;
        copy.duty = duty;
        copy.dutyReader = dutyReader;
        change.accept(copy);
        return copy;
    }
}
