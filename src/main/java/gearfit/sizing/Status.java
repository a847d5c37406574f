package gearfit.sizing;

import gearfit.base.Phrase;
import gearfit.verdict.Verdict;
import java.util.Locale;

/** The outcome of a check, the best first. A verdict is the worst outcome among a drive's checks. */
public enum Status {
    NOT_APPLICABLE(new Phrase("not applicable", "entfällt")),
    PASS(new Phrase("pass", "erfüllt")),
    /** The data cannot decide. */
    UNVERIFIED(new Phrase("unverified", "nicht nachgewiesen")),
    FAIL(new Phrase("fail", "nicht erfüllt"));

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
