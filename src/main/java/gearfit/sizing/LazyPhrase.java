package gearfit.sizing;

import gearfit.base.Phrase;

/** A phrase whose numbers are written only when someone reads it: a selection makes thousands that nobody does. */
final class LazyPhrase {
    private final String english;
    private final String german;
    private final Object[] arguments;

    private LazyPhrase(String english, String german, Object... arguments) {
        this.english = english;
        this.german = german;
        this.arguments = arguments;
    }

    static LazyPhrase of(String english, String german, Object... arguments) {
        return new LazyPhrase(english, german, arguments);
    }

    /** Symbols and numbers, which differ between the languages only in the decimal mark. */
    static LazyPhrase formula(String formula, Object... arguments) {
        return new LazyPhrase(formula, "", arguments);
    }

    static LazyPhrase of(Phrase phrase) {
        return new LazyPhrase("{}", "{}", phrase);
    }

    Phrase phrase() {
        return Phrase.of(english, german.isEmpty() ? english.replace('.', ',') : german, arguments);
    }
}
