package gearfit.sizing.cycle;

import gearfit.base.Phrase;
import java.util.Locale;

/** The catalogue's operating modes, the mildest first. */
public enum Mode {
    CONTINUOUS("continuous", "Dauerbetrieb"),
    CYCLIC("cyclic", "Zyklusbetrieb"),
    REVERSING("reversing", "Reversierbetrieb");

    private final String english;
    private final String german;

    Mode(String english, String german) {
        this.english = english;
        this.german = german;
    }

    /** The name in duty files and in the factor tables. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Phrase label() {
        return new Phrase(english, german);
    }
}
