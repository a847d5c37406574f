package gearfit.cli.layout;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.DriveOptions;
import gearfit.cli.sizing.CheckText;
import gearfit.cli.sizing.SelectText;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.TextTable;
import gearfit.compare.Answer;
import gearfit.compare.Criterion;
import gearfit.layout.SpaceSelection;
import gearfit.selection.Candidate;
import gearfit.selection.Selection;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A selection by space for people. */
public final class SpaceText {
    private SpaceText() {}

    public static void print(SpaceSelection selection, PrintWriter out) {
        Selection byDuty = selection.byDuty();
        if (byDuty.candidates().isEmpty()) {
            SelectText.print(byDuty, List.of(), out);
            return;
        }
        int passing = byDuty.candidates().size();
        int fitting = selection.fitting().size();
        int tried = fitting + selection.misses().size();
        out.println(Prose.plain(byDuty.sizer().duty().name()) + ": " + passing + " of " + byDuty.considered()
                + " rating rows " + (passing < 2 ? "passes." : "pass."));
        out.println("At the place of " + Wording.quote(selection.place().name()) + ": "
                + (fitting == 0 ? "none" : fitting) + " of "
                + (tried < passing ? "the best " + tried : "them")
                + (fitting < 2 ? " fits" : " fit")
                + (fitting == 0
                        ? "."
                        : ", ranked by " + byDuty.criteria().ranking().label() + ":"));
        if (fitting == 0) {
            printMisses(selection, out);
        } else {
            out.println();
            table(selection.fitting()).print(out);
            SpaceSelection.Trial best = selection.fitting().get(0);
            out.println();
            SelectText.printOpenPoints(byDuty, best.drive(), best.toConfirm(), out);
        }
        Prose.list("About the fit", remarks(selection), out);
        SelectText.printRemarks(byDuty, candidates(selection), out);
    }

    static List<Candidate> candidates(SpaceSelection selection) {
        return selection.fitting().stream().map(SpaceSelection.Trial::candidate).toList();
    }

    /** One ratio stands for its pairing, since the others have the same shape. */
    static List<SpaceSelection.Trial> nearestMisses(SpaceSelection selection) {
        Set<String> pairings = new HashSet<>();
        return selection.misses().stream()
                .filter(trial -> pairings.add(
                        trial.drive().gearUnit().type() + trial.drive().motor()))
                .limit(SelectText.MISSES)
                .toList();
    }

    static List<Phrase> obstacles(SpaceSelection.Trial miss) {
        return Stream.concat(miss.findings().stream(), miss.hints().stream()).toList();
    }

    private static TextTable table(List<SpaceSelection.Trial> trials) {
        TextTable table = new TextTable(
                ">#", "code", ">winding", ">kg", ">length", ">used", ">connector", ">distance", "bore", "holes");
        int rank = 0;
        for (SpaceSelection.Trial trial : trials) {
            Candidate each = trial.candidate();
            DriveOptions options = trial.drive().options();
            table.add(
                    ++rank,
                    SelectText.withBrake(each.drive()),
                    Decimals.plain(each.rating().n1N()),
                    Decimals.fixed(each.mass(), 1),
                    Decimals.fixed(each.length(), 1),
                    CheckText.percent(each.sizing().utilisation()),
                    options.connector() + (trial.drive().gearUnit().isRightAngle() ? ", side " + options.side() : ""),
                    LayoutText.distance(trial.fit()),
                    match(trial.bore(), "Ø" + Decimals.plain(trial.drive().value("b1"))),
                    match(trial.holes(), "on Ø" + Decimals.plain(trial.drive().value("e1"))));
        }
        return table;
    }

    private static String match(Criterion criterion, String size) {
        return switch (criterion.answer()) {
            case YES -> "same";
            case UNVERIFIED -> "check";
            case NO -> "new, " + size;
        };
    }

    private static void printMisses(SpaceSelection selection, PrintWriter out) {
        out.println();
        out.println("Nearest misses");
        for (SpaceSelection.Trial miss : nearestMisses(selection)) {
            out.println("  " + miss.drive().label() + ": " + miss.fit().status().id());
            obstacles(miss).forEach(obstacle -> Prose.wrap("    - ", obstacle, out));
        }
    }

    private static List<String> remarks(SpaceSelection selection) {
        Set<String> remarks = new LinkedHashSet<>();
        remarks.add("Pilot and shaft are left out of the fit; bore and holes are compared with those of "
                + selection.place().drive().code() + ". Put your choice into the layout, and run 'gearfit layout'.");
        List<String> options = DriveOptions.NAMES.stream()
                .flatMap(name ->
                        selection.byDuty().criteria().options().get(name).map(value -> name + " " + value).stream())
                .toList();
        if (!options.isEmpty()) {
            remarks.add("Options of every candidate: " + String.join(", ", options) + ".");
        }
        for (SpaceSelection.Trial trial : selection.fitting()) {
            String pairing =
                    trial.drive().gearUnit().type() + " " + trial.drive().motor() + ": ";
            trial.hints().forEach(hint -> remarks.add(pairing + hint));
            Stream.of(trial.bore(), trial.holes())
                    .filter(criterion -> criterion.answer() != Answer.NO)
                    .flatMap(criterion -> criterion.reasons().stream())
                    .forEach(reason -> remarks.add(trial.drive().gearUnit().type() + ": " + reason));
        }
        return List.copyOf(remarks);
    }
}
