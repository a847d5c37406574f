package gearfit.cli.drive;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.RemarkOutput;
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
        out.println("  A  " + comparison.a().label());
        out.println("  B  " + comparison.b().label());
        RemarkOutput.printToConfirm(comparison.toConfirm(), out);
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
                "Change in mm: length {}, width {}, height {}",
                "Änderung in mm: Länge {}, Breite {}, Höhe {}",
                signed(comparison.addedLength()),
                signed(comparison.addedWidth()),
                signed(comparison.addedHeight())));
        printDifferences(Messages.text("Dimensions that differ", "Abweichende Maße"), comparison.dimensions(), out);
        printDifferences(Messages.text("Ratings that differ", "Abweichende Auswahldaten"), comparison.ratings(), out);
        Prose.list(Messages.text("Notes", "Hinweise"), comparison.notes(), out);
    }

    static void print(Drive a, List<Comparison> found, PrintWriter out) {
        if (found.isEmpty()) {
            out.println(Messages.text(
                    "No other drive in the tables has the pilot, the holes and the output of {}.",
                    "Kein anderer Antrieb in den Tabellen hat den Passrand, die Bohrungen und den Abtrieb von {}.",
                    a.label()));
            return;
        }
        out.println(Messages.text(
                "In place of {}, the most alike first", "Anstelle von {}, die ähnlichsten zuerst", a.label()));
        out.println();
        TextTable table = new TextTable(
                Messages.text("code", "Typ"),
                Messages.text("verdict", "Ergebnis"),
                Messages.text("bolts in", "Anschluss passt"),
                ">" + Messages.text("length", "Länge"),
                ">" + Messages.text("width", "Breite"),
                ">" + Messages.text("height", "Höhe"),
                Messages.text("remarks", "Bemerkungen"));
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
        out.println(Messages.text(
                "Sizes are changes in mm. 'gearfit compare A B' gives the reasons for one of these.",
                "Die Maße sind Änderungen in mm. 'gearfit compare A B' nennt die Gründe für einen dieser Antriebe."));
    }

    private static String headline(Comparison comparison) {
        boolean larger = comparison.criteria().stream().anyMatch(CompareText::needsRoom);
        if (comparison.verdict() == Answer.YES) {
            return larger
                    ? Messages.text(
                            "B bolts into A's place if there is room for it.",
                            "B passt an den Anschluss von A, wenn der Bauraum reicht.")
                    : Messages.text("B bolts into A's place.", "B passt an den Anschluss von A.");
        }
        if (comparison.boltsIn() == Answer.YES) {
            return larger
                    ? Messages.text(
                            "B bolts into A's place if there is room for it, but the tables do not show that it does A's work.",
                            "B passt an den Anschluss von A, wenn der Bauraum reicht, aber die Tabellen zeigen nicht, dass B dasselbe leistet.")
                    : Messages.text(
                            "B bolts into A's place, but the tables do not show that it does A's work.",
                            "B passt an den Anschluss von A, aber die Tabellen zeigen nicht, dass B dasselbe leistet.");
        }
        return comparison.boltsIn() == Answer.NO
                ? Messages.text("B does not bolt into A's place.", "B passt nicht an den Anschluss von A.")
                : Messages.text(
                        "the tables do not show for certain that B bolts into A's place.",
                        "Die Tabellen zeigen nicht sicher, dass B an den Anschluss von A passt.");
    }

    private static boolean needsRoom(Criterion criterion) {
        return criterion.kind() == Criterion.Kind.SPACE && !criterion.reasons().isEmpty();
    }

    private static String word(Criterion criterion) {
        return needsRoom(criterion) ? Messages.text("larger", "größer") : Terms.of(criterion.answer());
    }

    private static String remark(Comparison comparison) {
        Drive b = comparison.b();
        boolean rated = !b.series().ratings().isEmpty();
        if (comparison.a().ratio().isEmpty()) {
            return rated ? "" : Messages.text("no ratings", "keine Auswahldaten");
        }
        if (!comparison.keepsRatio()) {
            return rated
                    ? Messages.text("not listed with this ratio", "mit dieser Übersetzung nicht geführt")
                    : Messages.text("other stages; no ratings", "andere Stufenzahl; keine Auswahldaten");
        }
        if (b.ratings().isEmpty()) {
            return Messages.text("ratio not confirmed; no ratings", "Übersetzung nicht bestätigt; keine Auswahldaten");
        }
        if (comparison.a().ratings().isEmpty()) {
            return Messages.text("A has no ratings", "A hat keine Auswahldaten");
        }
        boolean less = comparison.criteria().stream()
                .anyMatch(each -> each.kind() == Criterion.Kind.RATINGS && each.answer() != Answer.YES);
        return less ? Messages.text("some ratings are worse", "einige Auswahldaten sind schlechter") : "";
    }

    private static void printDifferences(String title, List<Difference> differences, PrintWriter out) {
        if (differences.isEmpty()) {
            return;
        }
        out.println();
        out.println(title);
        TextTable table = new TextTable(
                Messages.text("symbol", "Zeichen"),
                ">A",
                ">B",
                ">" + Messages.text("change", "Änderung"),
                Messages.text("unit", "Einheit"),
                Messages.text("meaning", "Bedeutung"));
        for (Difference each : differences) {
            table.add(
                    each.symbol(),
                    each.a().map(Phrase::toString).orElse("-"),
                    each.b().map(Phrase::toString).orElse("-"),
                    each.change().isPresent() ? signed(each.change().getAsDouble()) : "",
                    each.unit(),
                    each.assumed() ? Messages.text("{} (assumed)", "{} (angenommen)", each.meaning()) : each.meaning());
        }
        table.print(out);
    }

    private static String signed(double change) {
        return (change > 0 ? "+" : "") + Phrase.number(Decimals.upTo(change, 3));
    }
}
