package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.verdict.Verdict;
import java.util.Locale;

/** The outcome of a check, the best first. A verdict is the worst outcome among a drive's checks. */
public enum Status {
    NOT_APPLICABLE(Messages.phrase("sizing.notApplicable")),
    PASS(Messages.phrase("sizing.pass")),
    /** The data cannot decide. */
    UNVERIFIED(Messages.phrase("sizing.unverified")),
    FAIL(Messages.phrase("sizing.fail"));

    private final Phrase label;

    Status(Phrase label) {
        this.label = label;
    }

    /** A sizing's word for the verdict. */
    public static Status of(Verdict verdict) {
        return switch (verdict) {
            case YES -> PASS;
            case UNVERIFIED -> UNVERIFIED;
            case NO -> FAIL;
        };
    }

    /** The name in JSON output. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Phrase label() {
        return label;
    }
}
