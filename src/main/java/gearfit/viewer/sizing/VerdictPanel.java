package gearfit.viewer.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.sizing.Check;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import gearfit.sizing.form.Default;
import gearfit.viewer.kit.ToConfirmBox;
import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The chosen drive's verdict with its reasons, then every check, the findings, the defaults and the notes. */
final class VerdictPanel extends StackPane {
    private final Ui ui;

    VerdictPanel(Ui ui, SizingStudy study) {
        this.ui = ui;
        VBox content = Ui.column();
        content.setId("checks");
        getChildren().add(Ui.panel(content));
        ui.follow(
                () -> content.getChildren()
                        .setAll(study.sizing().getValue().map(this::describe).orElse(List.of())),
                study.sizing());
    }

    private List<Node> describe(Sizing sizing) {
        List<Node> nodes =
                new ArrayList<>(List.of(verdict(sizing), new ToConfirmBox(ui, "to-confirm", sizing.toConfirm())));
        sizing.checks().stream()
                .filter(check -> check.status() != Status.NOT_APPLICABLE)
                .sorted(Check.WORST_FIRST)
                .forEach(check -> nodes.add(check(check)));
        List<Phrase> unchecked = sizing.checks().stream()
                .filter(check -> check.status() == Status.NOT_APPLICABLE)
                .map(check -> Messages.untranslated(
                        "{}: {}",
                        check.kind().title(),
                        check.reason().orElse(check.status().label())))
                .toList();
        section(nodes, ui.heading("viewer.notCheckedLabel"), unchecked);
        section(
                nodes,
                ui.heading("viewer.furtherFigures"),
                sizing.findings().stream()
                        .map(each -> Messages.untranslated("{}: {}", each.title(), each.text()))
                        .toList());
        section(
                nodes,
                ui.heading("viewer.defaultsUsed"),
                sizing.defaults().stream().map(Default::phrase).toList());
        section(nodes, ui.heading("viewer.notes"), sizing.notes());
        return nodes;
    }

    private VBox verdict(Sizing sizing) {
        String style = UtilisationBar.style(sizing.verdict());
        Label outcome = Ui.wrapping(
                sizing.drive().code() + (sizing.drive().options().brake() ? ui.text("viewer.withBrake") : "") + ": "
                        + ui.text(sizing.verdict().label()),
                "outcome",
                style);
        outcome.setId("verdict");
        Set<Phrase> reasons = new LinkedHashSet<>();
        sizing.obstacles().stream()
                .filter(check -> check.status() == sizing.verdict())
                .forEach(check -> {
                    if (check.utilisation().orElse(0) > 1) {
                        reasons.add(check.summary());
                    }
                    check.reason().ifPresent(reasons::add);
                });
        if (reasons.isEmpty()) {
            reasons.add(
                    Messages.phrase("viewer.nearestItsLimit", sizing.governing().summary()));
        }
        sizing.rating().ifPresent(rating -> reasons.add(Messages.phrase("viewer.windingRpm", rating.n1N())));
        Label why = Ui.wrapping(ui.lines(reasons));
        why.setId("reasons");
        return Ui.styled(new VBox(2, outcome, why), "note", style);
    }

    /** A click unfolds the working. */
    private VBox check(Check check) {
        String figures = figure(check.actual()) + " / " + figure(check.limit()) + " "
                + ui.unit(check.kind().unit());
        VBox name = Ui.stretched(
                new VBox(new Label(ui.text(check.kind().title())), Ui.styled(new Label(figures), "hint", "small")));
        HBox row = Ui.row(name, new UtilisationBar(check.utilisation(), check.status()));
        row.setCursor(Cursor.HAND);
        VBox box = new VBox(3, row);
        row.setOnMouseClicked(event -> {
            if (box.getChildren().size() > 1) {
                box.getChildren().remove(1);
            } else {
                List<Phrase> lines = new ArrayList<>(check.working());
                check.reason().ifPresent(lines::add);
                check.origins()
                        .forEach(origin -> lines.add(
                                Messages.untranslated("{}: {}", origin.source().label(), origin.detail())));
                box.getChildren().add(Ui.wrapping(ui.lines(lines), "note", "small"));
            }
        });
        return box;
    }

    private String figure(OptionalDouble value) {
        return value.isPresent() ? ui.number(value.getAsDouble()) : "?";
    }

    private void section(List<Node> nodes, Label heading, List<Phrase> lines) {
        if (!lines.isEmpty()) {
            nodes.add(heading);
            nodes.add(Ui.wrapping(
                    lines.stream().map(line -> "• " + ui.text(line)).collect(Collectors.joining("\n")), "small"));
        }
    }
}
