package gearfit.cli.layout;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.DriveLabel;
import gearfit.catalogue.DriveOptions;
import gearfit.cli.sizing.CheckText;
import gearfit.cli.sizing.SelectText;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.Terms;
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
        int fitting = selection.fitting().size();
        out.println(Prose.plain(byDuty.sizer().duty().name()) + ": " + SelectText.passCount(byDuty) + ".");
        out.println(fitCount(selection));
        if (fitting == 0) {
            printMisses(selection, out);
        } else {
            out.println();
            table(selection.fitting()).print(out);
            SpaceSelection.Trial best = selection.fitting().get(0);
            out.println();
            SelectText.printOpenPoints(byDuty, best.drive(), best.toConfirm(), out);
        }
        Prose.list(Messages.text("cli.aboutTheFit"), remarks(selection), out);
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

    /** The search stops when enough drives fit, so it may have tried only the best of those that pass. */
    private static String fitCount(SpaceSelection selection) {
        int fitting = selection.fitting().size();
        int tried = fitting + selection.misses().size();
        String place = Wording.quote(selection.place().name());
        String among = tried < selection.byDuty().candidates().size()
                ? Messages.text("cli.theBest", tried)
                : Messages.text("cli.them");
        Phrase ranking = selection.byDuty().criteria().ranking().label();
        return switch (fitting) {
            case 0 -> Messages.text("cli.placeNoneFits", place, among);
            case 1 -> Messages.text("cli.placeFitsRanked", place, among, ranking);
            default -> Messages.text("cli.placeFitRanked", place, fitting, among, ranking);
        };
    }

    private static TextTable table(List<SpaceSelection.Trial> trials) {
        TextTable table = new TextTable(
                ">#",
                Messages.text("cli.code"),
                ">" + Messages.text("cli.winding"),
                ">kg",
                ">" + Messages.text("cli.length"),
                ">" + Messages.text("cli.used"),
                ">" + Messages.text("cli.connector"),
                ">" + Messages.text("cli.distance"),
                Messages.text("cli.bore"),
                Messages.text("cli.holes"));
        int rank = 0;
        for (SpaceSelection.Trial trial : trials) {
            Candidate each = trial.candidate();
            DriveOptions options = trial.drive().options();
            table.add(
                    ++rank,
                    SelectText.withBrake(each.drive()),
                    Phrase.number(Decimals.plain(each.rating().n1N())),
                    Phrase.number(Decimals.fixed(each.mass(), 1)),
                    Phrase.number(Decimals.fixed(each.length(), 1)),
                    CheckText.percent(each.sizing().utilisation()),
                    trial.drive().gearUnit().isRightAngle()
                            ? Messages.text("cli.side", options.connector(), options.side())
                            : options.connector(),
                    LayoutText.distance(trial.fit()),
                    match(
                            trial.bore(),
                            "Ø" + Phrase.number(Decimals.plain(trial.drive().value("b1")))),
                    match(
                            trial.holes(),
                            Messages.text(
                                    "cli.onCircle",
                                    Phrase.number(Decimals.plain(trial.drive().value("e1"))))));
        }
        return table;
    }

    private static String match(Criterion criterion, String size) {
        return switch (criterion.answer()) {
            case YES -> Messages.text("cli.same");
            case UNVERIFIED -> Messages.text("cli.check");
            case NO -> Messages.text("cli.new", size);
        };
    }

    private static void printMisses(SpaceSelection selection, PrintWriter out) {
        out.println();
        out.println(Messages.text("cli.nearestMisses"));
        for (SpaceSelection.Trial miss : nearestMisses(selection)) {
            out.println("  " + DriveLabel.of(miss.drive()) + ": "
                    + Terms.of(miss.fit().status()));
            obstacles(miss).forEach(obstacle -> Prose.wrap("    - ", obstacle, out));
        }
    }

    private static List<String> remarks(SpaceSelection selection) {
        Set<String> remarks = new LinkedHashSet<>();
        remarks.add(
                Messages.text("cli.pilotShaftLeftOut", selection.place().drive().code()));
        List<String> options = DriveOptions.NAMES.stream()
                .flatMap(name ->
                        selection.byDuty().criteria().options().get(name).map(value -> name + " " + value).stream())
                .toList();
        if (!options.isEmpty()) {
            remarks.add(Messages.text("cli.optionsOfEveryCandidate", String.join(", ", options)));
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
