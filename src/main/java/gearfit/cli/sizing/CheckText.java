package gearfit.cli.sizing;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.DriveLabel;
import gearfit.catalogue.Origin;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.Terms;
import gearfit.cli.terminal.TextTable;
import gearfit.sizing.Check;
import gearfit.sizing.Finding;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import gearfit.sizing.form.Default;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A sizing for people: the verdict and the governing check first, then the rest from the worst to the best. */
public final class CheckText {
    private static final int BAR_WIDTH = 20;

    private CheckText() {}

    static void print(Sizing sizing, boolean explain, PrintWriter out) {
        out.println(Messages.text(
                "cli.verdictForDuty",
                Terms.of(sizing.verdict()).toUpperCase(Locale.ROOT),
                withWinding(sizing),
                Prose.plain(sizing.duty().name())));
        Check governing = sizing.governing();
        out.println(Messages.text("cli.governing", governing.summary())
                + governing.reason().map(why -> ". " + why).orElse(""));
        Prose.printToConfirm(sizing.toConfirm(), out);
        out.println();
        List<Check> checks = sizing.checks().stream().sorted(Check.WORST_FIRST).toList();
        table(checks).print(out);
        Prose.list(Messages.text("cli.why"), reasons(sizing), out);
        out.println();
        TextTable findings = new TextTable("", "", "");
        for (Finding finding : sizing.findings()) {
            findings.add(finding.title(), finding.text(), explain ? finding.working() : "");
        }
        findings.print(out);
        if (explain) {
            sizing.checks().forEach(check -> explain(check, out));
        }
        printDefaults(sizing.defaults(), out);
        List<Object> notes = new ArrayList<>(sizing.notes());
        if (sizing.remarks().stream()
                .map(Remark::topic)
                .anyMatch(topic -> topic == Topic.NO_RATING || topic == Topic.BEYOND_MOTOR_DATA)) {
            notes.add(Messages.text("cli.missingRatingRowsMotor"));
        }
        Prose.list(Messages.text("cli.notes"), notes, out);
    }

    static void printDefaults(List<Default> defaults, PrintWriter out) {
        Prose.list(
                Messages.text("cli.defaultsUsed"),
                defaults.stream().map(each -> each.key() + ": " + each.value()).toList(),
                out);
    }

    public static String percent(double utilisation) {
        return Double.isFinite(utilisation) ? Check.percent(utilisation) : "∞";
    }

    private static String withWinding(Sizing sizing) {
        String drive = DriveLabel.of(sizing.drive()).toString();
        if (sizing.rating().isEmpty()) {
            return drive;
        }
        Phrase speed = Phrase.number(Decimals.plain(sizing.rating().get().n1N()));
        int windings = sizing.drive().ratings().size();
        return windings > 1
                ? Messages.text("cli.windingRpmOf", drive, speed, windings)
                : Messages.text("cli.windingRpm", drive, speed);
    }

    private static TextTable table(List<Check> checks) {
        TextTable table = new TextTable(
                Messages.text("cli.checkColumn"),
                ">" + Messages.text("cli.actual"),
                ">" + Messages.text("cli.limit"),
                "",
                Messages.text("cli.utilisation"),
                ">",
                "");
        for (Check check : checks) {
            OptionalDouble used = check.utilisation();
            table.add(
                    Terms.of(check.kind()),
                    number(check.actual()),
                    number(check.limit()),
                    Messages.unit(check.kind().unit()),
                    used.isPresent() ? bar(used.getAsDouble()) : "",
                    used.isPresent() ? percent(used.getAsDouble()) : "",
                    check.status().compareTo(Status.PASS) > 0
                            ? Terms.of(check.status()).toUpperCase(Locale.ROOT)
                            : Terms.of(check.status()));
        }
        return table;
    }

    private static List<String> reasons(Sizing sizing) {
        return sizing.reasons().entrySet().stream()
                .map(entry -> entry.getValue().stream().map(Terms::of).collect(Collectors.joining(", ")) + ": "
                        + entry.getKey())
                .toList();
    }

    private static void explain(Check check, PrintWriter out) {
        out.println();
        out.println(Terms.of(check.kind()) + ": " + Terms.of(check.status()));
        check.working().forEach(line -> out.println("  " + line));
        check.reason().ifPresent(reason -> Prose.wrap("  ", reason, out));
        if (!check.origins().isEmpty()) {
            Prose.wrap(
                    "  " + Messages.text("cli.from") + " ",
                    check.origins().stream().map(Origin::toString).collect(Collectors.joining("; ")),
                    out);
        }
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? Messages.language().decimal(Decimals.significant(value.getAsDouble(), 4)) : "-";
    }

    private static String bar(double utilisation) {
        int filled = (int) Math.round(Math.min(1, utilisation) * BAR_WIDTH);
        return "█".repeat(filled) + "·".repeat(BAR_WIDTH - filled) + (utilisation > 1 + 1e-9 ? ">" : "");
    }
}
