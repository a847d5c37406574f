package gearfit.cli.sizing;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Source;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.RemarkOutput;
import gearfit.cli.terminal.TextTable;
import gearfit.selection.Candidate;
import gearfit.selection.Selection;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.form.Default;
import gearfit.verdict.Remark;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A selection for people. */
public final class SelectText {
    public static final int MISSES = 5;

    private SelectText() {}

    public static void print(Selection selection, List<Candidate> shown, PrintWriter out) {
        int passing = selection.candidates().size();
        out.println(Prose.plain(selection.sizer().duty().name()) + ": " + (passing == 0 ? "none" : passing) + " of "
                + selection.considered() + " rating rows " + (passing < 2 ? "passes" : "pass")
                + (selection.criteria().bounds().isEmpty() ? "" : " within the filters")
                + (selection.unverified() == 0 ? "" : "; " + selection.unverified() + " are unverified") + ".");
        if (shown.isEmpty()) {
            printMisses(selection, out);
        } else {
            printOpenPoints(
                    selection, shown.get(0).drive(), shown.get(0).sizing().toConfirm(), out);
            out.println();
            out.println((shown.size() < passing ? "The best " + shown.size() + " by " : "Ranked by ")
                    + selection.criteria().ranking().label() + ":");
            out.println();
            table(shown).print(out);
        }
        printRemarks(selection, shown, out);
    }

    /** What goes with the pass: the brake that the duty asks for, and the best drive's points to confirm. */
    public static void printOpenPoints(Selection selection, Drive best, List<Remark> points, PrintWriter out) {
        if (selection.sizer().duty().holding().onBrake()) {
            out.println(
                    "The duty relies on a brake, so each drive has one. Its length counts it, and its mass does not.");
        }
        RemarkOutput.printToConfirm("To confirm for " + best.label(), points, out);
    }

    /** The user's tables that were used, what was left out, the defaults and the notes. */
    public static void printRemarks(Selection selection, List<Candidate> shown, PrintWriter out) {
        Prose.list(
                "From your tables",
                shown.stream()
                        .filter(each -> each.rating().origin().source() == Source.USER)
                        .map(each -> each.drive().code() + ": " + each.rating().origin())
                        .toList(),
                out);
        Prose.list(
                "Not considered",
                selection.omissions().stream()
                        .map(each -> each.series().id() + ": " + each.reason())
                        .toList(),
                out);
        Duty duty = selection.sizer().duty();
        CheckText.printDefaults(defaults(duty), out);
        List<Object> notes = new ArrayList<>(duty.notes());
        if (!shown.isEmpty()) {
            notes.add("'gearfit check CODE DUTY --winding RPM' shows a drive's working, assumptions and advice.");
        }
        Prose.list("Notes", notes, out);
    }

    /** The duty's defaults, with the one that differs from drive to drive. */
    static List<Default> defaults(Duty duty) {
        List<Default> defaults = new ArrayList<>(duty.defaults());
        if (duty.x2().isEmpty()) {
            defaults.add(Default.of(DutyKeys.X2, Phrase.verbatim("mid-shaft, or 0 mm on a flange shaft")));
        }
        return defaults;
    }

    /** The type code does not show a brake. */
    public static String withBrake(Drive drive) {
        return drive.code() + (drive.options().brake() ? " brake" : "");
    }

    private static TextTable table(List<Candidate> shown) {
        TextTable table = new TextTable(
                ">#", "code", ">winding", ">i", ">kg", ">length", ">backlash", ">C2", ">J ratio", ">used", "most by");
        int rank = 0;
        for (Candidate each : shown) {
            OptionalDouble inertia = each.sizing().inertiaRatio();
            table.add(
                    ++rank,
                    withBrake(each.drive()),
                    Decimals.plain(each.rating().n1N()),
                    Decimals.significant(each.rating().i(), 4),
                    Decimals.fixed(each.mass(), 1),
                    Decimals.fixed(each.length(), 1),
                    Decimals.plain(each.backlash()) + "'",
                    Decimals.plain(each.rating().c2()),
                    inertia.isPresent() ? Decimals.fixed(inertia.getAsDouble(), 1) : "-",
                    CheckText.percent(each.sizing().utilisation()),
                    each.sizing().governing().kind().id());
        }
        return table;
    }

    private static void printMisses(Selection selection, PrintWriter out) {
        List<Selection.Miss> misses = selection.nearestMisses(MISSES);
        if (!misses.isEmpty()) {
            out.println();
            out.println("Nearest misses");
        }
        for (Selection.Miss miss : misses) {
            Candidate each = miss.candidate();
            out.println("  " + withBrake(each.drive()) + ", winding "
                    + Decimals.plain(each.rating().n1N()) + " rpm, " + Decimals.plain(each.mass()) + " kg");
            miss.obstacles().forEach(obstacle -> Prose.wrap("    - ", obstacle, out));
        }
    }
}
