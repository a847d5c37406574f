package gearfit.viewer.layout;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.DriveOptions;
import gearfit.layout.DriveReport;
import gearfit.layout.Fit;
import gearfit.layout.SeatFit;
import gearfit.layout.Status;
import gearfit.viewer.kit.ToConfirmBox;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.sizing.UtilisationBar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** What the check says of the selected drive, with a button for each better connector position. */
final class FitReport extends VBox {
    FitReport(Ui ui, LayoutStudy study) {
        setId("fit-report");
        getStyleClass().add("column");
        ui.follow(
                () -> fill(ui, study),
                study.checker().report(),
                study.draft().selected(),
                study.checker().failure(),
                study.draft().incomplete());
    }

    /** A line for the fit, and one for the duty if there is one. */
    static List<Label> outcomes(Ui ui, LayoutStudy study, Optional<DriveReport> report) {
        if (report.isEmpty()) {
            boolean stuck = study.draft().incomplete().getValue()
                    || !study.checker().failure().getValue().isEmpty();
            return List.of(stuck ? ui.hint("viewer.notChecked") : ui.hint("viewer.checking"));
        }
        Fit fit = report.get().fit();
        String text = ui.text(fit.status().label());
        if (fit.collisions().isEmpty() && fit.distance().isPresent()) {
            text += ", " + ui.exact(fit.distance().getAsDouble()) + " mm";
        }
        List<Label> lines = new ArrayList<>(List.of(Ui.styled(new Label(text), "outcome", style(fit.status()))));
        report.get()
                .duty()
                .ifPresent(sizing -> lines.add(Ui.styled(
                        new Label(ui.text("viewer.duty", sizing.verdict().label())),
                        "outcome",
                        UtilisationBar.style(sizing.verdict()))));
        return lines;
    }

    private void fill(Ui ui, LayoutStudy study) {
        Optional<DriveReport> found = study.draft()
                .selectedDrive()
                .flatMap(placed -> study.checker().report().getValue())
                .map(report -> report.drives().get(study.draft().selected().get()));
        VBox box = Ui.styled(new VBox(2), "note");
        box.getChildren().addAll(outcomes(ui, study, found));
        getChildren().setAll(box);
        found.ifPresent(report -> {
            List<Phrase> lines = new ArrayList<>(report.findings());
            report.duty()
                    .ifPresent(sizing -> sizing.obstacles()
                            .forEach(check -> lines.add(
                                    check.limit().isEmpty()
                                            ? check.reason().orElseGet(check::summary)
                                            : check.summary())));
            lines.addAll(report.hints());
            if (report.seat().state() == SeatFit.State.MATCHES) {
                lines.add(report.seat().text());
            }
            box.getChildren().add(Ui.wrapping(ui.lines(lines)));
            box.getStyleClass()
                    .add(report.status() == Status.OK && !report.isOk() ? "warning" : style(report.status()));

            for (DriveReport.Alternative other : report.alternatives()
                    .subList(0, Math.min(2, report.alternatives().size()))) {
                DriveOptions options = other.drive().options();
                Phrase side = other.drive().gearUnit().isRightAngle()
                        ? Messages.phrase("viewer.side", options.side())
                        : Phrase.verbatim("");
                Phrase text = Messages.phrase("viewer.useConnector", options.connector(), side);
                getChildren()
                        .add(ui.button(
                                "use-alternative",
                                text,
                                () -> study.draft().changeSelected(placed -> placed.withDrive(other.drive()))));
            }
            getChildren().add(new ToConfirmBox(ui, "fit-to-confirm", report.toConfirm()));
        });
    }

    private static String style(Status status) {
        return switch (status) {
            case OK -> "pass";
            case UNVERIFIED, TOO_CLOSE -> "warning";
            case MISFIT, COLLISION -> "fail";
        };
    }
}
