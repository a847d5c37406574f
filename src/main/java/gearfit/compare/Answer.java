package gearfit.compare;

import java.util.Locale;

/** Whether a drive can take another's place, the best answer first. */
public enum Answer {
    YES,
    /** The tables cannot decide. */
    UNVERIFIED,
    NO;

    /** The name in JSON output. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    Answer worse(Answer other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
