package gearfit.base;

import java.util.Locale;

/** The languages of documents and of the desktop application. */
public enum Language {
    ENGLISH("en"),
    GERMAN("de");

    private final String tag;

    Language(String tag) {
        this.tag = tag;
    }

    /** Reads "en" or "de", or the language's name. */
    public static Language parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "en", "english" -> ENGLISH;
            case "de", "german", "deutsch" -> GERMAN;
            default -> throw new BadInputException(Messages.text("base.unknownLanguageUseEn", text));
        };
    }

    public String tag() {
        return tag;
    }

    /** Gives a number written by {@link Decimals} this language's decimal mark. */
    public String decimal(String number) {
        return this == GERMAN ? number.replace('.', ',') : number;
    }
}
