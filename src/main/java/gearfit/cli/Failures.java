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
            sentences.add(Messages.text("cli.didYouMean", Wording.or(unmatched.getSuggestions())));
        }
        sentences.add(Messages.text(
                "cli.seeHelp", misuse.getCommandLine().getCommandSpec().qualifiedName()));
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
            print(Messages.text("cli.outMemoryAllowMore"));
        } else {
            print(Messages.text("cli.faultGearfitItselfGearfit", failure));
            if (System.getenv("GEARFIT_DEBUG") != null) {
                failure.printStackTrace(err);
            }
        }
        return ExitCode.ENVIRONMENT;
    }

    void print(String problem) {
        err.println(Messages.text("cli.error", problem));
    }

    /** Picocli words its errors in English only, so they are worded anew from their kind and their parts. */
    private static String translate(ParameterException misuse, List<String> arguments) {
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            List<String> words =
                    unmatched.getUnmatched().stream().map(Wording::quote).toList();
            return unmatched.isUnknownOption()
                    ? Messages.text("cli.unknownOption", words.get(0))
                    : Messages.text("cli.notExpectedHere", Wording.and(words));
        }
        if (misuse instanceof MissingParameterException lack
                && !lack.getMissing().isEmpty()) {
            ArgSpec first = lack.getMissing().get(0);
            boolean named =
                    first instanceof OptionSpec option && !Collections.disjoint(List.of(option.names()), arguments);
            return named
                    ? Messages.text("cli.optionLacksValue", name(first))
                    : Messages.text(
                            "cli.stillToBeGiven",
                            Wording.and(lack.getMissing().stream()
                                    .map(Failures::name)
                                    .toList()));
        }
        if (misuse instanceof OverwrittenOptionException twice) {
            return Messages.text("cli.giveOnlyOnce", name(twice.getOverwritten()));
        }
        if (misuse.getArgSpec() != null && misuse.getValue() != null) {
            return Messages.text("cli.noValidValue", Wording.quote(misuse.getValue()), name(misuse.getArgSpec()));
        }
        return Messages.text("cli.cannotUnderstand", Wording.quote(String.join(" ", arguments)));
    }

    private static String name(ArgSpec argument) {
        return Wording.quote(argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel());
    }
}
