package gearfit.viewer;

import gearfit.base.Phrase;

/** The window's three pages. */
enum Page {
    DRIVE(new Phrase("Drive", "Antrieb")),
    SIZING(new Phrase("Sizing", "Auslegung")),
    LAYOUT(new Phrase("Layout", "Einbau"));

    private final Phrase label;

    Page(Phrase label) {
        this.label = label;
    }

    Phrase label() {
        return label;
    }
}
