package gearfit.cli;

import gearfit.base.BadInputException;
import gearfit.base.EnvironmentException;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.cli.command.ExitCode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns each failure into a message and an exit code. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
    private final PrintWriter err;

    Failures(PrintWriter err) {
        this.err = err;
    }

    @Override
    public int handleParseException(ParameterException misuse, String[] arguments) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                Messages.language() == Language.ENGLISH
                        ? misuse.getMessage() + "."
                        : translate(misuse, List.of(arguments)));
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            sentences.add(Messages.text("Did you mean {}?", "Ist {} gemeint?", Wording.or(unmatched.getSuggestions())));
        }
        sentences.add(Messages.text(
                "See '{} --help'.",
                "Siehe '{} --help'.",
                misuse.getCommandLine().getCommandSpec().qualifiedName()));
        print(String.join(" ", sentences));
        return ExitCode.BAD_INPUT;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        return report(failure);
    }

    int report(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            bad.problems().forEach(this::print);
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof EnvironmentException) {
            print(String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            print(
                    Messages.text(
                            "Out of memory. Allow more, as with GEARFIT_JAVA_OPTS=-Xmx4g, or use a smaller input.",
                            "Der Arbeitsspeicher reicht nicht. Mehr erlauben, etwa mit GEARFIT_JAVA_OPTS=-Xmx4g, oder eine kleinere Eingabe verwenden."));
        } else {
            print(Messages.text(
                    "A fault in gearfit itself: {}. GEARFIT_DEBUG=1 shows where.",
                    "Ein Fehler in gearfit selbst: {}. GEARFIT_DEBUG=1 zeigt die Stelle.",
                    failure));
            if (System.getenv("GEARFIT_DEBUG") != null) {
                failure.printStackTrace(err);
            }
        }
        return ExitCode.ENVIRONMENT;
    }

    void print(String problem) {
        err.println(Messages.text("error: {}", "Fehler: {}", problem));
    }

    /** Picocli words its errors in English only, so they are worded anew from their kind and their parts. */
    private static String translate(ParameterException misuse, List<String> arguments) {
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            List<String> words =
                    unmatched.getUnmatched().stream().map(Wording::quote).toList();
            return unmatched.isUnknownOption()
                    ? Messages.text("Unknown option: {}.", "Unbekannte Option: {}.", words.get(0))
                    : Messages.text("Not expected here: {}.", "Hier nicht erwartet: {}.", Wording.and(words));
        }
        if (misuse instanceof MissingParameterException lack
                && !lack.getMissing().isEmpty()) {
            ArgSpec first = lack.getMissing().get(0);
            boolean named =
                    first instanceof OptionSpec option && !Collections.disjoint(List.of(option.names()), arguments);
            return named
                    ? Messages.text("The option {} lacks its value.", "Der Option {} fehlt der Wert.", name(first))
                    : Messages.text(
                            "Still to be given: {}.",
                            "Noch anzugeben: {}.",
                            Wording.and(lack.getMissing().stream()
                                    .map(Failures::name)
                                    .toList()));
        }
        if (misuse instanceof OverwrittenOptionException twice) {
            return Messages.text("Give {} only once.", "{} nur einmal angeben.", name(twice.getOverwritten()));
        }
        if (misuse.getArgSpec() != null && misuse.getValue() != null) {
            return Messages.text(
                    "{} is no valid value for {}.",
                    "{} ist kein gültiger Wert für {}.",
                    Wording.quote(misuse.getValue()),
                    name(misuse.getArgSpec()));
        }
        return Messages.text(
                "Cannot understand {}.",
                "Der Aufruf {} ist nicht verständlich.",
                Wording.quote(String.join(" ", arguments)));
    }

    private static String name(ArgSpec argument) {
        return Wording.quote(argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel());
    }
}
