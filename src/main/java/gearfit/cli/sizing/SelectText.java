package gearfit.cli.sizing;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Source;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.Terms;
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
    /** How many of the nearest misses are shown when nothing passes. */
    public static final int MISSES = 5;

    private SelectText() {}

    public static void print(Selection selection, List<Candidate> shown, PrintWriter out) {
        int passing = selection.candidates().size();
        String count = passCount(selection);
        if (!selection.criteria().bounds().isEmpty()) {
            count = Messages.text("cli.withinTheFilters", count);
        }
        if (selection.unverified() > 0) {
            count = Messages.text("cli.areUnverified", count, selection.unverified());
        }
        out.println(Prose.plain(selection.sizer().duty().name()) + ": " + count + ".");
        if (shown.isEmpty()) {
            printMisses(selection, out);
        } else {
            printOpenPoints(
                    selection, shown.get(0).drive(), shown.get(0).sizing().toConfirm(), out);
            out.println();
            Phrase ranking = selection.criteria().ranking().label();
            out.println(
                    shown.size() < passing
                            ? Messages.text("cli.theBestBy", shown.size(), ranking)
                            : Messages.text("cli.rankedBy", ranking));
            out.println();
            table(shown).print(out);
        }
        printRemarks(selection, shown, out);
    }

    /** How many rating rows pass, as a clause without a full stop. */
    public static String passCount(Selection selection) {
        int passing = selection.candidates().size();
        return switch (passing) {
            case 0 -> Messages.text("cli.noneRatingRowsPasses", selection.considered());
            case 1 -> Messages.text("cli.ofRatingRowsPasses", selection.considered());
            default -> Messages.text("cli.ofRatingRowsPass", passing, selection.considered());
        };
    }

    /** What goes with the pass: the brake that the duty asks for, and the best drive's points to confirm. */
    public static void printOpenPoints(Selection selection, Drive best, List<Remark> points, PrintWriter out) {
        if (selection.sizer().duty().holding().onBrake()) {
            out.println(Messages.text("cli.dutyReliesBrakeEach"));
        }
        Prose.printToConfirm(Messages.text("cli.toConfirmFor", best.label()), points, out);
    }

    /** The user's tables that were used, what was left out, the defaults and the notes. */
    public static void printRemarks(Selection selection, List<Candidate> shown, PrintWriter out) {
        Prose.list(
                Messages.text("cli.fromYourTables"),
                shown.stream()
                        .filter(each -> each.rating().origin().source() == Source.USER)
                        .map(each -> each.drive().code() + ": " + each.rating().origin())
                        .toList(),
                out);
        Prose.list(
                Messages.text("cli.notConsidered"),
                selection.omissions().stream()
                        .map(each -> each.series().id() + ": " + each.reason())
                        .toList(),
                out);
        Duty duty = selection.sizer().duty();
        CheckText.printDefaults(defaults(duty), out);
        List<Object> notes = new ArrayList<>(duty.notes());
        if (!shown.isEmpty()) {
            notes.add(Messages.text("cli.gearfitCheckCodeDuty"));
        }
        Prose.list(Messages.text("cli.notes"), notes, out);
    }

    /** The duty's defaults, with the one that differs from drive to drive. */
    static List<Default> defaults(Duty duty) {
        List<Default> defaults = new ArrayList<>(duty.defaults());
        if (duty.x2().isEmpty()) {
            defaults.add(Default.of(DutyKeys.X2, Messages.phrase("cli.midShaftMmFlange")));
        }
        return defaults;
    }

    /** The type code does not show a brake. */
    public static String withBrake(Drive drive) {
        return drive.options().brake() ? Messages.text("cli.brake", drive.code()) : drive.code();
    }

    private static TextTable table(List<Candidate> shown) {
        TextTable table = new TextTable(
                ">#",
                Messages.text("cli.code"),
                ">" + Messages.text("cli.winding"),
                ">i",
                ">kg",
                ">" + Messages.text("cli.length"),
                ">" + Messages.text("cli.backlash"),
                ">C2",
                ">" + Messages.text("cli.jRatio"),
                ">" + Messages.text("cli.used"),
                Messages.text("cli.mostBy"));
        int rank = 0;
        for (Candidate each : shown) {
            OptionalDouble inertia = each.sizing().inertiaRatio();
            table.add(
                    ++rank,
                    withBrake(each.drive()),
                    Phrase.number(Decimals.plain(each.rating().n1N())),
                    Phrase.number(Decimals.significant(each.rating().i(), 4)),
                    Phrase.number(Decimals.fixed(each.mass(), 1)),
                    Phrase.number(Decimals.fixed(each.length(), 1)),
                    Phrase.number(Decimals.plain(each.backlash())) + "'",
                    Phrase.number(Decimals.plain(each.rating().c2())),
                    inertia.isPresent() ? Phrase.number(Decimals.fixed(inertia.getAsDouble(), 1)) : "-",
                    CheckText.percent(each.sizing().utilisation()),
                    Terms.of(each.sizing().governing().kind()));
        }
        return table;
    }

    private static void printMisses(Selection selection, PrintWriter out) {
        List<Selection.Miss> misses = selection.nearestMisses(MISSES);
        if (!misses.isEmpty()) {
            out.println();
            out.println(Messages.text("cli.nearestMisses"));
        }
        for (Selection.Miss miss : misses) {
            Candidate each = miss.candidate();
            out.println("  "
                    + Messages.text(
                            "cli.windingRpmKg",
                            withBrake(each.drive()),
                            Phrase.number(Decimals.plain(each.rating().n1N())),
                            Phrase.number(Decimals.plain(each.mass()))));
            miss.obstacles().forEach(obstacle -> Prose.wrap("    - ", obstacle, out));
        }
    }
}
