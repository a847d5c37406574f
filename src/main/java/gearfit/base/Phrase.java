package gearfit.base;

/** A text for people, in both languages. */
public record Phrase(String english, String german) {

    /**
     * Fills each {@code {}} with the next argument. A {@code Phrase} argument appears in the matching language, and a
     * {@code Double} with four significant digits and the language's decimal mark.
     */
    public static Phrase of(String english, String german, Object... arguments) {
        return new Phrase(fill(english, Language.ENGLISH, arguments), fill(german, Language.GERMAN, arguments));
    }

    /** A name, symbol or code that is not translated. */
    public static Phrase verbatim(String text) {
        return new Phrase(text, text);
    }

    /** A number written by {@link Decimals}, with each language's decimal mark. */
    public static Phrase number(String number) {
        return new Phrase(number, Language.GERMAN.decimal(number));
    }

    public String in(Language language) {
        return language == Language.GERMAN ? german : english;
    }

    /** In the language that the program speaks. */
    @Override
    public String toString() {
        return in(Messages.language());
    }

    private static String fill(String template, Language language, Object... arguments) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object argument : arguments) {
            int gap = template.indexOf("{}", from);
            if (gap < 0) {
                throw new IllegalArgumentException("More arguments than gaps in: " + template);
            }
            text.append(template, from, gap).append(show(argument, language));
            from = gap + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    private static String show(Object argument, Language language) {
        if (argument instanceof Phrase phrase) {
            return phrase.in(language);
        }
        if (argument instanceof Double number) {
            return language.decimal(Decimals.significant(number, 4));
        }
        return argument.toString();
    }
}
