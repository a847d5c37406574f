package gearfit.cli.command;

import gearfit.base.Language;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --lang}, as a mixin. The program speaks that language already when picocli parses it. */
public final class LanguageFlag {
    @Option(names = "--lang", paramLabel = "en|de", order = 97)
    private @Nullable String tag;

    /** Nothing if the option is not given. */
    public Optional<Language> chosen() {
        return Optional.ofNullable(tag).map(Language::parse);
    }
}
