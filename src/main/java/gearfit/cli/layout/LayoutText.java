package gearfit.cli.layout;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.DriveLabel;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.Terms;
import gearfit.cli.terminal.TextTable;
import gearfit.layout.DriveReport;
import gearfit.layout.Fit;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.layout.SeatFit;
import gearfit.sizing.Sizing;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A layout's report for people. */
final class LayoutText {
    private LayoutText() {}

    static void print(Layout layout, LayoutReport report, PrintWriter out) {
        long good = report.drives().stream().filter(DriveReport::isOk).count();
        int all = report.drives().size();
        Phrase clearance = Phrase.number(Decimals.plain(layout.clearanceMm()));
        String summary = all == 1
                ? Messages.text("cli.driveOrderClearanceMm", good, clearance)
                : Messages.text("cli.drivesOrderClearanceMm", good, all, clearance);
        out.println(layout.name().isEmpty() ? summary : Prose.plain(layout.name()) + ": " + summary);
        out.println();
        boolean anyDuty =
                report.drives().stream().anyMatch(drive -> drive.duty().isPresent());
        TextTable table = new TextTable(
                Messages.text("cli.driveColumn"),
                Messages.text("cli.code"),
                Messages.text("cli.status"),
                ">" + Messages.text("cli.distance"),
                Messages.text("cli.seat"),
                anyDuty ? Messages.text("cli.duty") : "");
        for (DriveReport drive : report.drives()) {
            table.add(
                    Prose.plain(drive.name()),
                    DriveLabel.of(drive.placed().drive()),
                    Terms.of(drive.status()),
                    distance(drive.fit()),
                    Terms.of(drive.seat().state()),
                    drive.duty().map(sizing -> Terms.of(sizing.verdict())).orElse(""));
        }
        table.print(out);
        List<String> points = report.drives().stream()
                .flatMap(drive -> drive.toConfirm().stream().map(point -> drive.name() + ": " + point))
                .toList();
        Prose.list(Messages.text("cli.toConfirm"), points, out);
        for (DriveReport drive : report.drives()) {
            List<Object> lines = new ArrayList<>(drive.findings());
            lines.addAll(drive.hints());
            if (drive.seat().state() == SeatFit.State.MATCHES) {
                lines.add(drive.seat().text());
            }
            drive.duty().ifPresent(sizing -> lines.addAll(duty(sizing)));
            Prose.list(Prose.plain(drive.name()), lines, out);
        }
    }

    static String distance(Fit fit) {
        return fit.gap()
                .map(gap -> Phrase.number(Decimals.fixed(gap.millimetres(), 2)) + " mm")
                .orElse("-");
    }

    private static List<String> duty(Sizing sizing) {
        Set<String> lines = new LinkedHashSet<>();
        String name = Wording.quote(sizing.duty().name());
        String verdict = Terms.of(sizing.verdict());
        lines.add(sizing.rating()
                .map(rating ->
                        Messages.text("cli.dutyWindingRpm", name, verdict, Phrase.number(Decimals.plain(rating.n1N()))))
                .orElse(Messages.text("cli.dutyVerdict", name, verdict)));
        if (sizing.obstacles().isEmpty()) {
            lines.add(Messages.text("cli.mostUsed", sizing.governing().summary()));
        }
        sizing.obstacles()
                .forEach(check -> lines.add(
                        Terms.of(check.status()) + ": " + check.reason().orElseGet(check::summary)));
        return List.copyOf(lines);
    }
}
