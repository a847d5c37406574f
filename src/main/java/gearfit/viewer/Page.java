package gearfit.viewer;

import gearfit.base.Messages;
import gearfit.base.Phrase;

/** The window's three pages. */
enum Page {
    DRIVE(Messages.phrase("viewer.drive")),
    SIZING(Messages.phrase("viewer.sizing")),
    LAYOUT(Messages.phrase("viewer.layout"));

    private final Phrase label;

    Page(Phrase label) {
        this.label = label;
    }

    Phrase label() {
        return label;
    }
}
