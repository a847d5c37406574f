package gearfit.cli.command;

import gearfit.Gearfit;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.input.Json;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: the language, the tables, help, and the two output streams. {@code call} returns the exit code. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private LanguageFlag language = new LanguageFlag();

    @Option(names = "--tables", paramLabel = "DIR", order = 98)
    private @Nullable Path tables;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99)
    boolean help;

    private @Nullable Gearfit gearfit;

    protected final Gearfit gearfit() {
        if (gearfit == null) {
            gearfit = tables == null ? Gearfit.open() : Gearfit.open(tables);
        }
        return gearfit;
    }

    /** Nothing without {@code --lang}. */
    protected final Optional<Language> chosenLanguage() {
        return language.chosen();
    }

    private CommandSpec spec() {
        return Objects.requireNonNull(spec);
    }

    /** For results. */
    protected final PrintWriter out() {
        return spec().commandLine().getOut();
    }

    /** For warnings and progress. */
    protected final PrintWriter err() {
        return spec().commandLine().getErr();
    }

    protected final void warnAll(Collection<?> warnings) {
        warnings.forEach(this::warn);
    }

    protected final void warn(Object warning) {
        err().println(Messages.text("cli.warning", warning));
    }

    protected final void printWritten(Collection<Path> files) {
        files.forEach(file -> out().println(Messages.text("cli.wrote", file)));
    }

    protected final void printJson(Record result) {
        out().println(Json.write(result));
    }
}
