package gearfit.base;

/** The texts for people, and the language in which this program speaks to its user. */
public final class Messages {
    private static volatile Language language = Language.ENGLISH;

    private Messages() {}

    public static Language language() {
        return language;
    }

    /** For the front ends. A program that uses the library alone gets its errors in English. */
    public static void speak(Language chosen) {
        language = chosen;
    }

    /** A text that is shown at once, in the program's language. The arguments are those of {@link Phrase#of}. */
    public static String text(String english, String german, Object... arguments) {
        return Phrase.of(english, german, arguments).in(language);
    }
}
