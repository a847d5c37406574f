package gearfit.catalogue;

import gearfit.base.Messages;
import gearfit.base.Phrase;

/**
 * Where a figure comes from.
 *
 * @param detail the chapter, the formula, the reason for assuming, or the user's file and line
 */
public record Origin(Source source, Phrase detail) {

    static Origin formula(String formula) {
        return new Origin(Source.DERIVED, Phrase.verbatim(formula));
    }

    /** In the language that the program speaks. */
    @Override
    public String toString() {
        return source == Source.ASSUMED ? Messages.text("catalogue.assumed", detail) : detail.toString();
    }
}
