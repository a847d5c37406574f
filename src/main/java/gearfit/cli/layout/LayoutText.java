package gearfit.cli.layout;

import gearfit.base.Decimals;
import gearfit.base.Wording;
import gearfit.cli.terminal.Prose;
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
        out.println((layout.name().isEmpty() ? "" : Prose.plain(layout.name()) + ": ") + good + " of "
                + report.drives().size() + (report.drives().size() == 1 ? " drive" : " drives")
                + " in order, with a clearance of " + Decimals.plain(layout.clearanceMm()) + " mm.");
        out.println();
        boolean anyDuty =
                report.drives().stream().anyMatch(drive -> drive.duty().isPresent());
        TextTable table = new TextTable("drive", "code", "status", ">distance", "seat", anyDuty ? "duty" : "");
        for (DriveReport drive : report.drives()) {
            table.add(
                    Prose.plain(drive.name()),
                    drive.placed().drive().label(),
                    drive.status().id(),
                    distance(drive.fit()),
                    drive.seat().state().id(),
                    drive.duty().map(sizing -> sizing.verdict().id()).orElse(""));
        }
        table.print(out);
        List<String> points = report.drives().stream()
                .flatMap(drive -> drive.toConfirm().stream().map(point -> drive.name() + ": " + point))
                .toList();
        Prose.list("To confirm", points, out);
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
                .map(gap -> Decimals.fixed(gap.millimetres(), 2) + " mm")
                .orElse("-");
    }

    private static List<String> duty(Sizing sizing) {
        Set<String> lines = new LinkedHashSet<>();
        String winding = sizing.rating()
                .map(rating -> " with the winding for " + Decimals.plain(rating.n1N()) + " rpm")
                .orElse("");
        lines.add("Duty " + Wording.quote(sizing.duty().name()) + ": "
                + sizing.verdict().id() + winding + ".");
        if (sizing.obstacles().isEmpty()) {
            lines.add("Most used: " + sizing.governing().summary() + ".");
        }
        sizing.obstacles()
                .forEach(check ->
                        lines.add(check.status().id() + ": " + check.reason().orElseGet(check::summary)));
        return List.copyOf(lines);
    }
}
