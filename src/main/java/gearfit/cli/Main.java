package gearfit.cli;

import gearfit.base.BadInputException;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

/** Starts a command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        trimStartUp();
        HeadStart.begin(List.of(args));
        PrintWriter err = writer(System.err);
        int exit = run(List.of(args), writer(System.out), err);
        if (System.out.checkError() && !outputIsPipe()) {
            err.println("error: Cannot write the result to standard output. Free some space, or choose another file.");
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

    static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        Failures failures = new Failures(err);
        try {
            return dispatch(commandFirst(arguments), out, err, failures);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return failures.report(failure);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int dispatch(List<String> arguments, PrintWriter out, PrintWriter err, Failures failures) {
        String first = arguments.isEmpty() ? "--help" : arguments.get(0);
        Optional<CommandLine> named = Commands.only(first);
        if (named.isEmpty() && !first.startsWith("-") && !first.equals("help")) {
            throw new BadInputException("There is no command " + Wording.quote(first) + ". Did you mean '"
                    + Wording.nearest(first, Commands.NAMES, 1).get(0) + "'? 'gearfit --help' lists them all.");
        }
        CommandLine program = named.isPresent() ? named.get() : Commands.all();
        return program.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures)
                .execute(arguments.isEmpty() ? new String[] {first} : arguments.toArray(new String[0]));
    }

    /** Lets {@code --tables DIR} stand before the command too. */
    private static List<String> commandFirst(List<String> arguments) {
        List<String> ordered = new ArrayList<>(arguments);
        if (ordered.size() > 2 && ordered.get(0).equals("--tables")) {
            Collections.rotate(ordered, -2);
        } else if (ordered.size() > 1 && ordered.get(0).startsWith("--tables=")) {
            Collections.rotate(ordered, -1);
        }
        return ordered;
    }

    /** UTF-8, except on a Windows console, which has its own code page. */
    private static PrintWriter writer(OutputStream stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new PrintWriter(new OutputStreamWriter(stream, charset), true);
    }
}
