package gearfit.cli.drive;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveLabel;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.Terms;
import gearfit.cli.terminal.TextTable;
import gearfit.compare.Answer;
import gearfit.compare.Comparison;
import gearfit.compare.Criterion;
import gearfit.compare.Difference;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Comparisons for people: the answer first, then its reasons, then the figures. */
final class CompareText {
    private CompareText() {}

    static void print(Comparison comparison, PrintWriter out) {
        out.println(Terms.of(comparison.verdict()).toUpperCase(Locale.ROOT) + ": " + headline(comparison));
        out.println("  A  " + DriveLabel.of(comparison.a()));
        out.println("  B  " + DriveLabel.of(comparison.b()));
        Prose.printToConfirm(comparison.toConfirm(), out);
        out.println();
        TextTable criteria = new TextTable("", "", "");
        for (Criterion criterion : comparison.criteria()) {
            List<Phrase> reasons = criterion.reasons();
            criteria.add(Terms.of(criterion.kind()), word(criterion), reasons.isEmpty() ? "" : reasons.get(0));
            reasons.stream().skip(1).forEach(reason -> criteria.add("", "", reason));
        }
        criteria.print(out);
        out.println();
        out.println(Messages.text(
                "cli.changeMmLengthWidth",
                signed(comparison.addedLength()),
                signed(comparison.addedWidth()),
                signed(comparison.addedHeight())));
        printDifferences(Messages.text("cli.dimensionsThatDiffer"), comparison.dimensions(), out);
        printDifferences(Messages.text("cli.ratingsThatDiffer"), comparison.ratings(), out);
        Prose.list(Messages.text("cli.notes"), comparison.notes(), out);
    }

    static void print(Drive a, List<Comparison> found, PrintWriter out) {
        if (found.isEmpty()) {
            out.println(Messages.text("cli.noOtherDriveTables", DriveLabel.of(a)));
            return;
        }
        out.println(Messages.text("cli.placeMostAlikeFirst", DriveLabel.of(a)));
        out.println();
        TextTable table = new TextTable(
                Messages.text("cli.code"),
                Messages.text("cli.verdict"),
                Messages.text("cli.boltsIn"),
                ">" + Messages.text("cli.length"),
                ">" + Messages.text("cli.width"),
                ">" + Messages.text("cli.height"),
                Messages.text("cli.remarks"));
        for (Comparison each : found) {
            table.add(
                    each.b().code(),
                    Terms.of(each.verdict()),
                    Terms.of(each.boltsIn()),
                    signed(each.addedLength()),
                    signed(each.addedWidth()),
                    signed(each.addedHeight()),
                    remark(each));
        }
        table.print(out);
        out.println();
        out.println(Messages.text("cli.sizesChangesMmGearfit"));
    }

    private static String headline(Comparison comparison) {
        boolean larger = comparison.criteria().stream().anyMatch(CompareText::needsRoom);
        if (comparison.verdict() == Answer.YES) {
            return larger ? Messages.text("cli.boltsInIfRoom") : Messages.text("cli.replacementBoltsIn");
        }
        if (comparison.boltsIn() == Answer.YES) {
            return larger ? Messages.text("cli.boltsInIfRoomButUnproven") : Messages.text("cli.boltsInButUnproven");
        }
        return comparison.boltsIn() == Answer.NO
                ? Messages.text("cli.bDoesNotBolt")
                : Messages.text("cli.tablesDoNotShow");
    }

    private static boolean needsRoom(Criterion criterion) {
        return criterion.kind() == Criterion.Kind.SPACE && !criterion.reasons().isEmpty();
    }

    private static String word(Criterion criterion) {
        return needsRoom(criterion) ? Messages.text("cli.larger") : Terms.of(criterion.answer());
    }

    private static String remark(Comparison comparison) {
        Drive b = comparison.b();
        boolean rated = !b.series().ratings().isEmpty();
        if (comparison.a().ratio().isEmpty()) {
            return rated ? "" : Messages.text("cli.noRatings");
        }
        if (!comparison.keepsRatio()) {
            return rated ? Messages.text("cli.notListedRatio") : Messages.text("cli.otherStagesNoRatings");
        }
        if (b.ratings().isEmpty()) {
            return Messages.text("cli.ratioNotConfirmedNo");
        }
        if (comparison.a().ratings().isEmpty()) {
            return Messages.text("cli.aHasNoRatings");
        }
        boolean less = comparison.criteria().stream()
                .anyMatch(each -> each.kind() == Criterion.Kind.RATINGS && each.answer() != Answer.YES);
        return less ? Messages.text("cli.someRatingsAreWorse") : "";
    }

    private static void printDifferences(String title, List<Difference> differences, PrintWriter out) {
        if (differences.isEmpty()) {
            return;
        }
        out.println();
        out.println(title);
        TextTable table = new TextTable(
                Messages.text("cli.symbol"),
                ">A",
                ">B",
                ">" + Messages.text("cli.change"),
                Messages.text("cli.unit"),
                Messages.text("cli.meaning"));
        for (Difference each : differences) {
            table.add(
                    each.symbol(),
                    each.a().map(Phrase::toString).orElse("-"),
                    each.b().map(Phrase::toString).orElse("-"),
                    each.change().isPresent() ? signed(each.change().getAsDouble()) : "",
                    each.unit(),
                    each.assumed() ? Messages.text("cli.assumed", each.meaning()) : each.meaning());
        }
        table.print(out);
    }

    private static String signed(double change) {
        return (change > 0 ? "+" : "") + Phrase.number(Decimals.upTo(change, 3));
    }
}
