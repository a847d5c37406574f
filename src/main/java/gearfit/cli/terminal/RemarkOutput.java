package gearfit.cli.terminal;

import gearfit.base.Messages;
import gearfit.verdict.Remark;
import java.io.PrintWriter;
import java.util.List;

/** Remarks on the terminal. */
public final class RemarkOutput {
    private RemarkOutput() {}

    /** Right under a verdict, without a gap. */
    public static void printToConfirm(String heading, List<?> points, PrintWriter out) {
        if (!points.isEmpty()) {
            out.println(heading + ":");
            points.forEach(point -> Prose.wrap("  - ", point, out));
        }
    }

    public static void printToConfirm(List<Remark> points, PrintWriter out) {
        printToConfirm(Messages.text("cli.toConfirm"), points, out);
    }
}
