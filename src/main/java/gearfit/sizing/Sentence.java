package gearfit.sizing;

import gearfit.base.Phrase;

/** A phrase whose numbers are written only when someone reads it: a selection makes thousands that nobody does. */
final class Sentence {
    private final String english;
    private final String german;
    private final Object[] arguments;

    private Sentence(String english, String german, Object... arguments) {
        this.english = english;
        this.german = german;
        this.arguments = arguments;
    }

    static Sentence of(String english, String german, Object... arguments) {
        return new Sentence(english, german, arguments);
    }

    /** Symbols and numbers, which differ between the languages only in the decimal mark. */
    static Sentence formula(String formula, Object... arguments) {
        return new Sentence(formula, "", arguments);
    }

    static Sentence of(Phrase phrase) {
        return new Sentence("{}", "{}", phrase);
    }

    Phrase phrase() {
        return Phrase.of(english, german.isEmpty() ? english.replace('.', ',') : german, arguments);
    }
}
