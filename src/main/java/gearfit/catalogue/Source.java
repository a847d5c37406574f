package gearfit.catalogue;

import gearfit.base.Phrase;
import java.util.Locale;

/** How far a figure can be trusted. */
public enum Source {
    /** Printed in a table. */
    CATALOGUE("catalogue", "Katalog"),
    /** Follows from printed figures. */
    DERIVED("derived", "abgeleitet"),
    /** The tables are silent. */
    ASSUMED("assumed", "angenommen"),
    /** Given in the user's own tables. */
    USER("user", "eigene Tabelle");

    private final String english;
    private final String german;

    Source(String english, String german) {
        this.english = english;
        this.german = german;
    }

    /** The name in JSON output. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Phrase label() {
        return new Phrase(english, german);
    }
}
