package gearfit.base;

import java.util.stream.Stream;

/** The languages that gearfit speaks. Each has a bundle of texts; see {@link Messages}. */
public enum Language {
    ENGLISH("en", '.'),
    GERMAN("de", ',');

    private final String tag;
    private final char decimalMark;

    Language(String tag, char decimalMark) {
        this.tag = tag;
        this.decimalMark = decimalMark;
    }

    /** Reads a tag such as "de", or the language's name in English or in itself. */
    public static Language parse(String text) {
        return Stream.of(values())
                .filter(each -> Stream.of(
                                each.tag,
                                each.name(),
                                Messages.phrase("base.languageName").in(each))
                        .anyMatch(text.strip()::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Messages.text("base.unknownLanguageUseEn", text)));
    }

    public String tag() {
        return tag;
    }

    /** Gives a number written by {@link Decimals} this language's decimal mark. */
    public String decimal(String number) {
        return number.replace('.', decimalMark);
    }
}
