package gearfit.base;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A text for people, which can be had in every language. It is worded only when it is read. A caller's Jackson sees its English and its German. */
public record Phrase(@JsonIgnore Function<Language, String> wording) {

    /** A text that does not come from the bundles, such as a note in a table. Other languages get the English. */
    public Phrase(String english, String german) {
        this(language -> language == Language.GERMAN ? german : english);
    }

    /**
     * Fills each {@code {}} with the next argument. A {@code Phrase} argument appears in the matching language, and a
     * {@code Double} with four significant digits and the language's decimal mark.
     */
    public static Phrase of(String english, String german, Object... arguments) {
        Template template = new Template(new Phrase(english, german).wording, arguments);
        return new Phrase(template.apply(Language.ENGLISH), template.apply(Language.GERMAN));
    }

    /** A name, symbol or code that is not translated. */
    public static Phrase verbatim(String text) {
        return new Phrase(language -> text);
    }

    /** A number written by {@link Decimals}, with each language's decimal mark. */
    public static Phrase number(String number) {
        return new Phrase(language -> language.decimal(number));
    }

    public String in(Language language) {
        return wording.apply(language);
    }

    @JsonProperty
    public String english() {
        return in(Language.ENGLISH);
    }

    @JsonProperty
    public String german() {
        return in(Language.GERMAN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Phrase that
                        && Stream.of(Language.values())
                                .allMatch(language -> in(language).equals(that.in(language))));
    }

    @Override
    public int hashCode() {
        return english().hashCode();
    }

    /** In the language that the program speaks. */
    @Override
    public String toString() {
        return in(Messages.language());
    }
}
