package gearfit.cli.terminal;

import java.io.PrintWriter;
import java.io.Writer;

/** A bar that redraws itself on one line of a terminal. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private final int total;
    private int shownLength;

    public ProgressBar(PrintWriter terminal, int total) {
        this.terminal = terminal;
        this.total = total;
    }

    /** Draws nothing where the output goes to a file or a pipe. */
    @SuppressWarnings("SystemConsoleNull") // Only the fallback: the launcher looks at standard error itself.
    public static ProgressBar onTerminal(PrintWriter err, int total) {
        boolean terminal = Boolean.parseBoolean(
                System.getProperty("gearfit.terminal", Boolean.toString(System.console() != null)));
        return new ProgressBar(terminal ? err : new PrintWriter(Writer.nullWriter()), total);
    }

    public void show(int done) {
        int filled = WIDTH * done / total;
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
        shownLength = line.length();
        terminal.print("\r" + line);
        terminal.flush();
    }

    @Override
    public void close() {
        terminal.print("\r" + " ".repeat(shownLength) + "\r");
        terminal.flush();
    }
}
