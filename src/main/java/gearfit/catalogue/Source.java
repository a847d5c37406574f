package gearfit.catalogue;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import java.util.Locale;

/** How far a figure can be trusted. */
public enum Source {
    /** Printed in a table. */
    CATALOGUE(Messages.phrase("catalogue.catalogue")),
    /** Follows from printed figures. */
    DERIVED(Messages.phrase("catalogue.derived")),
    /** The tables are silent. */
    ASSUMED(Messages.phrase("catalogue.assumedInText")),
    /** Given in the user's own tables. */
    USER(Messages.phrase("catalogue.user"));

    private final Phrase label;

    Source(Phrase label) {
        this.label = label;
    }

    /** The name in JSON output. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Phrase label() {
        return label;
    }
}
