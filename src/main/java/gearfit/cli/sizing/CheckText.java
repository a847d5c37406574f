package gearfit.cli.sizing;

import gearfit.base.Decimals;
import gearfit.catalogue.Origin;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.RemarkOutput;
import gearfit.cli.terminal.TextTable;
import gearfit.sizing.Check;
import gearfit.sizing.CheckKind;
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
    private static final int BAR = 20;

    private CheckText() {}

    static void print(Sizing sizing, boolean explain, PrintWriter out) {
        String winding = sizing.rating()
                .map(rating -> ", winding " + Decimals.plain(rating.n1N()) + " rpm"
                        + (sizing.drive().ratings().size() > 1
                                ? " (of " + sizing.drive().ratings().size() + ")"
                                : ""))
                .orElse("");
        out.println(sizing.verdict().id().toUpperCase(Locale.ROOT) + ": "
                + sizing.drive().label() + winding + ", for "
                + Prose.plain(sizing.duty().name()));
        Check governing = sizing.governing();
        out.println("Governing: " + governing.summary()
                + governing.reason().map(why -> ". " + why).orElse(""));
        RemarkOutput.printToConfirm(sizing.toConfirm(), out);
        out.println();
        List<Check> checks = sizing.checks().stream().sorted(Check.WORST_FIRST).toList();
        table(checks).print(out);
        Prose.list("Why", reasons(sizing), out);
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
            notes.add("Missing rating rows and motor curves can be added with --tables DIR.");
        }
        Prose.list("Notes", notes, out);
    }

    static void printDefaults(List<Default> defaults, PrintWriter out) {
        Prose.list(
                "Defaults used",
                defaults.stream().map(each -> each.key() + ": " + each.value()).toList(),
                out);
    }

    public static String percent(double utilisation) {
        return Double.isFinite(utilisation) ? Check.percent(utilisation) : "∞";
    }

    private static TextTable table(List<Check> checks) {
        TextTable table = new TextTable("check", ">actual", ">limit", "", "utilisation", ">", "");
        for (Check check : checks) {
            OptionalDouble used = check.utilisation();
            table.add(
                    check.kind().id(),
                    number(check.actual()),
                    number(check.limit()),
                    check.kind().unit(),
                    used.isPresent() ? bar(used.getAsDouble()) : "",
                    used.isPresent() ? percent(used.getAsDouble()) : "",
                    check.status().compareTo(Status.PASS) > 0
                            ? check.status().id().toUpperCase(Locale.ROOT)
                            : check.status().id());
        }
        return table;
    }

    private static List<String> reasons(Sizing sizing) {
        return sizing.reasons().entrySet().stream()
                .map(entry -> entry.getValue().stream().map(CheckKind::id).collect(Collectors.joining(", ")) + ": "
                        + entry.getKey())
                .toList();
    }

    private static void explain(Check check, PrintWriter out) {
        out.println();
        out.println(check.kind().id() + ": " + check.status().id());
        check.working().forEach(line -> out.println("  " + line));
        check.reason().ifPresent(reason -> Prose.wrap("  ", reason, out));
        if (!check.origins().isEmpty()) {
            Prose.wrap(
                    "  From: ", check.origins().stream().map(Origin::toString).collect(Collectors.joining("; ")), out);
        }
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? Decimals.significant(value.getAsDouble(), 4) : "-";
    }

    private static String bar(double utilisation) {
        int filled = (int) Math.round(Math.min(1, utilisation) * BAR);
        return "█".repeat(filled) + "·".repeat(BAR - filled) + (utilisation > 1 + 1e-9 ? ">" : "");
    }
}
