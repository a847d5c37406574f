package gearfit.base;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;

/** The date that goes into files. {@code SOURCE_DATE_EPOCH} fixes it, so that the same input gives the same bytes. */
public final class FileDate {
    private static final String VARIABLE = "SOURCE_DATE_EPOCH";

    private FileDate() {}

    /** For a date that people read, as on a drawing: the fixed date, else now. */
    public static Instant shown() {
        return fixed().orElseGet(Instant::now);
    }

    /** For a header field that a format demands: the fixed date, else a constant, so that the bytes never vary. */
    public static Instant header() {
        return fixed().orElse(Instant.ofEpochSecond(946_684_800L));
    }

    private static Optional<Instant> fixed() {
        String seconds = System.getProperty(VARIABLE, System.getenv(VARIABLE));
        if (seconds == null || seconds.isBlank()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Instant.ofEpochSecond(Long.parseLong(seconds.strip())));
        } catch (NumberFormatException | DateTimeException e) {
            throw new BadInputException(
                    Messages.text("base.setWholeSecondsSince", VARIABLE, Wording.quote(seconds)), e);
        }
    }
}
