package gearfit.cli.drive;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.RemarkOutput;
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
        out.println(comparison.verdict().id().toUpperCase(Locale.ROOT) + ": " + headline(comparison));
        out.println("  A  " + comparison.a().label());
        out.println("  B  " + comparison.b().label());
        RemarkOutput.printToConfirm(comparison.toConfirm(), out);
        out.println();
        TextTable criteria = new TextTable("", "", "");
        for (Criterion criterion : comparison.criteria()) {
            List<Phrase> reasons = criterion.reasons();
            criteria.add(criterion.kind().id(), word(criterion), reasons.isEmpty() ? "" : reasons.get(0));
            reasons.stream().skip(1).forEach(reason -> criteria.add("", "", reason));
        }
        criteria.print(out);
        out.println();
        out.println("Change in mm: length " + signed(comparison.addedLength()) + ", width "
                + signed(comparison.addedWidth()) + ", height " + signed(comparison.addedHeight()));
        print("Dimensions", comparison.dimensions(), out);
        print("Ratings", comparison.ratings(), out);
        Prose.list("Notes", comparison.notes(), out);
    }

    static void print(Drive a, List<Comparison> found, PrintWriter out) {
        if (found.isEmpty()) {
            out.println("No other drive in the tables has the pilot, the holes and the output of " + a.label() + ".");
            return;
        }
        out.println("In place of " + a.label() + ", the most alike first");
        out.println();
        TextTable table = new TextTable("code", "verdict", "bolts in", ">length", ">width", ">height", "remarks");
        for (Comparison each : found) {
            table.add(
                    each.b().code(),
                    each.verdict().id(),
                    each.boltsIn().id(),
                    signed(each.addedLength()),
                    signed(each.addedWidth()),
                    signed(each.addedHeight()),
                    remark(each));
        }
        table.print(out);
        out.println();
        out.println("Sizes are changes in mm. 'gearfit compare A B' gives the reasons for one of these.");
    }

    private static String headline(Comparison comparison) {
        boolean larger = comparison.criteria().stream().anyMatch(CompareText::needsRoom);
        String bolts = "B bolts into A's place" + (larger ? " if there is room for it" : "");
        if (comparison.boltsIn() == Answer.YES) {
            return comparison.verdict() == Answer.YES
                    ? bolts + "."
                    : bolts + ", but the tables do not show that it does A's work.";
        }
        return comparison.boltsIn() == Answer.NO
                ? "B does not bolt into A's place."
                : "the tables do not show for certain that B bolts into A's place.";
    }

    private static boolean needsRoom(Criterion criterion) {
        return criterion.kind() == Criterion.Kind.SPACE && !criterion.reasons().isEmpty();
    }

    private static String word(Criterion criterion) {
        return needsRoom(criterion) ? "larger" : criterion.answer().id();
    }

    private static String remark(Comparison comparison) {
        Drive b = comparison.b();
        boolean rated = !b.series().ratings().isEmpty();
        if (comparison.a().ratio().isEmpty()) {
            return rated ? "" : "no ratings";
        }
        if (!comparison.keepsRatio()) {
            return rated ? "not listed with this ratio" : "other stages; no ratings";
        }
        if (b.ratings().isEmpty()) {
            return "ratio not confirmed; no ratings";
        }
        if (comparison.a().ratings().isEmpty()) {
            return "A has no ratings";
        }
        boolean less = comparison.criteria().stream()
                .anyMatch(each -> each.kind() == Criterion.Kind.RATINGS && each.answer() != Answer.YES);
        return less ? "some ratings are worse" : "";
    }

    private static void print(String title, List<Difference> differences, PrintWriter out) {
        if (differences.isEmpty()) {
            return;
        }
        out.println();
        out.println(title + " that differ");
        TextTable table = new TextTable("symbol", ">A", ">B", ">change", "unit", "meaning");
        for (Difference each : differences) {
            table.add(
                    each.symbol(),
                    each.a().map(Phrase::english).orElse("-"),
                    each.b().map(Phrase::english).orElse("-"),
                    each.change().isPresent() ? signed(each.change().getAsDouble()) : "",
                    each.unit(),
                    each.meaning() + (each.assumed() ? " (assumed)" : ""));
        }
        table.print(out);
    }

    private static String signed(double change) {
        return (change > 0 ? "+" : "") + Decimals.upTo(change, 3);
    }
}
