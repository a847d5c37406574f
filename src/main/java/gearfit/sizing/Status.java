package gearfit.sizing;

import gearfit.base.Phrase;
import java.util.Locale;

/** The outcome of a check, the best first. A verdict is the worst outcome among a drive's checks. */
public enum Status {
    NOT_APPLICABLE("not applicable", "entfällt"),
    PASS("pass", "erfüllt"),
    /** The data cannot decide. */
    UNVERIFIED("unverified", "nicht nachgewiesen"),
    FAIL("fail", "nicht erfüllt");

    private final String english;
    private final String german;

    Status(String english, String german) {
        this.english = english;
        this.german = german;
    }

    /** The name in JSON output. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Phrase label() {
        return new Phrase(english, german);
    }
}
