package gearfit.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The texts for people, from one bundle for each language, and the language in which this program speaks. */
public final class Messages {
    private static final Map<Language, Properties> BUNDLES = new ConcurrentHashMap<>();
    private static volatile Language language = Language.ENGLISH;

    private Messages() {}

    public static Language language() {
        return language;
    }

    /** For the front ends. A program that uses the library alone gets its errors in English. */
    public static void speak(Language chosen) {
        language = chosen;
    }

    /** The bundles' text with this key. The arguments are shown as by {@link Phrase#of}. */
    public static Phrase phrase(String key, Object... arguments) {
        return new Phrase(new Template(wanted -> lookUp(key, wanted), arguments));
    }

    /** The same for a text that is shown at once, in the program's language. */
    public static String text(String key, Object... arguments) {
        return phrase(key, arguments).toString();
    }

    /** Arguments between signs that are the same in every language, as in "{}: {}". */
    public static Phrase untranslated(String template, Object... arguments) {
        return new Phrase(new Template(wanted -> template, arguments));
    }

    /** Symbols and numbers, which differ between the languages only in the decimal mark. */
    public static Phrase formula(String formula, Object... arguments) {
        return new Phrase(new Template(wanted -> wanted.decimal(formula), arguments));
    }

    /** A unit or a text with units, with "rpm" as each language writes it. */
    public static Phrase unit(String unit) {
        return new Phrase(wanted -> unit.replace("rpm", lookUp("base.rpm", wanted)));
    }

    /** A large whole number. Only English groups its digits, since a point there would read as a decimal mark. */
    public static Phrase count(long count) {
        return new Phrase(wanted -> String.format(Locale.ROOT, wanted == Language.ENGLISH ? "%,d" : "%d", count));
    }

    /** All texts of a language by their keys. A bundle is read when it is first needed. */
    public static Properties bundle(Language wanted) {
        return BUNDLES.computeIfAbsent(wanted, Messages::read);
    }

    private static String lookUp(String key, Language wanted) {
        return Objects.requireNonNull(bundle(wanted).getProperty(key), key);
    }

    private static Properties read(Language wanted) {
        String name = "/gearfit/text/messages" + (wanted == Language.ENGLISH ? "" : "_" + wanted.tag()) + ".properties";
        try (InputStream in = Objects.requireNonNull(Messages.class.getResourceAsStream(name), name)) {
            Properties texts = new Properties();
            texts.load(new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
