package gearfit.viewer;

import gearfit.base.Phrase;

/** The three jobs that the window has a page for. */
enum Task {
    DRIVE(new Phrase("Drive", "Antrieb")),
    SIZING(new Phrase("Sizing", "Auslegung")),
    LAYOUT(new Phrase("Layout", "Einbau"));

    private final Phrase label;

    Task(Phrase label) {
        this.label = label;
    }

    Phrase label() {
        return label;
    }
}
