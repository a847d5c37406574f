package gearfit.cli;

import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.cli.command.ExitCode;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

/** Starts a command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        trimStartUp();

        PrintWriter err = writer(System.err);
        int exit = run(List.of(args), writer(System.out), err, true);
        if (System.out.checkError() && !outputIsPipe()) {
            new Failures(err).print(Messages.text("cli.cannotWriteResultStandard"));
            exit = ExitCode.ENVIRONMENT;
        }
        System.exit(exit);
    }

    /** A reader such as head may close its pipe early, which is no failure. Only a pipe has no position. */
    private static boolean outputIsPipe() {
        try {
            return new FileOutputStream(FileDescriptor.out).getChannel().position() < 0;
        } catch (IOException e) {
            return true;
        }
    }

    /** Keeps picocli from loading converters for SQL and time types, and from looking for Groovy in every jar. */
    static void trimStartUp() {
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Runs a command within a process that goes on afterwards, and leaves that process's language as it was. */
    static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        Language before = Messages.language();
        try {
            return run(arguments, out, err, false);
        } finally {
            Messages.speak(before);
        }
    }

    private static int run(List<String> arguments, PrintWriter out, PrintWriter err, boolean headStart) {
        Failures failures = new Failures(err);
        try {
            Messages.speak(Arguments.language(arguments));
            List<String> ordered = Arguments.commandFirst(arguments);
            if (headStart) {
                HeadStart.begin(ordered);
            }
            return dispatch(ordered, out, err, failures);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return failures.report(failure);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int dispatch(List<String> arguments, PrintWriter out, PrintWriter err, Failures failures) {
        String first = arguments.get(0);
        Optional<CommandLine> named = Commands.only(first);
        if (named.isEmpty() && !first.startsWith("-") && !first.equals("help")) {
            throw new BadInputException(Messages.text(
                    "cli.noCommandDidYou",
                    Wording.quote(first),
                    Wording.nearest(first, Commands.NAMES, 1).get(0)));
        }
        CommandLine program = named.isPresent() ? named.get() : Commands.all();
        return program.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(new HelpTexts())
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures)
                .execute(arguments.toArray(new String[0]));
    }

    /** UTF-8, except on a Windows console, which has its own code page. */
    private static PrintWriter writer(OutputStream stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new PrintWriter(new OutputStreamWriter(stream, charset), true);
    }
}
