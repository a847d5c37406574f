package gearfit.cli.terminal;

import gearfit.base.Messages;
import gearfit.verdict.Remark;
import java.io.PrintWriter;
import java.util.List;

/** Sentences on a terminal: wrapped, under a heading. */
public final class Prose {
    private static final int WIDTH = 110;

    private Prose() {}

    /** Prints nothing for an empty list. */
    public static void list(String heading, List<?> items, PrintWriter out) {
        if (!items.isEmpty()) {
            out.println();
            out.println(heading);
            items.forEach(item -> wrap("  - ", item, out));
        }
    }

    /** Prints the text after the lead, and indents further lines by the lead's width. */
    public static void wrap(String lead, Object text, PrintWriter out) {
        StringBuilder line = new StringBuilder(lead);
        for (String word : plain(text.toString()).split(" ", -1)) {
            if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
                out.println(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        out.println(line.toString().stripTrailing());
    }

    /** A user's text without the characters that steer a terminal. */
    public static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Right under a verdict, without a gap. */
    public static void printToConfirm(String heading, List<?> points, PrintWriter out) {
        if (!points.isEmpty()) {
            out.println(heading + ":");
            points.forEach(point -> wrap("  - ", point, out));
        }
    }

    public static void printToConfirm(List<Remark> points, PrintWriter out) {
        printToConfirm(Messages.text("cli.toConfirm"), points, out);
    }
}
