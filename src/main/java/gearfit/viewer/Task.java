package gearfit.viewer;

import gearfit.base.Phrase;

/** The three jobs that the window has a page for. */
enum Task {
    DRIVE("Drive", "Antrieb"),
    SIZING("Sizing", "Auslegung"),
    LAYOUT("Layout", "Einbau");

    private final String english;
    private final String german;

    Task(String english, String german) {
        this.english = english;
        this.german = german;
    }

    Phrase label() {
        return new Phrase(english, german);
    }
}
