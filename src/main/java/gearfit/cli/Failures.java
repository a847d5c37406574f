package gearfit.cli;

import gearfit.base.BadInputException;
import gearfit.base.EnvironmentException;
import gearfit.base.Wording;
import gearfit.cli.command.ExitCode;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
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
        String suggestion = "";
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            suggestion = " Did you mean " + Wording.or(unmatched.getSuggestions()) + "?";
        }
        String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
        err.println("error: " + misuse.getMessage() + "." + suggestion + " See '" + command + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        return report(failure);
    }

    int report(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            bad.problems().forEach(problem -> err.println("error: " + problem));
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof EnvironmentException) {
            err.println("error: " + failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            err.println("error: Out of memory. Allow more, as with GEARFIT_JAVA_OPTS=-Xmx4g, or use a smaller input.");
        } else {
            err.println("error: A fault in gearfit itself: " + failure + ". GEARFIT_DEBUG=1 shows where.");
            if (System.getenv("GEARFIT_DEBUG") != null) {
                failure.printStackTrace(err);
            }
        }
        return ExitCode.ENVIRONMENT;
    }
}
