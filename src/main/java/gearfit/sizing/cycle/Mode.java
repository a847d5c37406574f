package gearfit.sizing.cycle;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import java.util.Locale;

/** The catalogue's operating modes, the mildest first. */
public enum Mode {
    CONTINUOUS(Messages.phrase("sizing.continuous")),
    CYCLIC(Messages.phrase("sizing.cyclic")),
    REVERSING(Messages.phrase("sizing.reversing"));

    private final Phrase label;

    Mode(Phrase label) {
        this.label = label;
    }

    /** The name in duty files and in the factor tables. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Phrase label() {
        return label;
    }
}
