package gearfit.catalogue;

import gearfit.base.Phrase;
import java.util.Locale;

/** How far a figure can be trusted. */
public enum Source {
    /** Printed in a table. */
    CATALOGUE(new Phrase("catalogue", "Katalog")),
    /** Follows from printed figures. */
    DERIVED(new Phrase("derived", "abgeleitet")),
    /** The tables are silent. */
    ASSUMED(new Phrase("assumed", "angenommen")),
    /** Given in the user's own tables. */
    USER(new Phrase("user", "eigene Tabelle"));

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
