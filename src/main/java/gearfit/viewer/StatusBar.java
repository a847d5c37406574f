package gearfit.viewer;

import gearfit.viewer.kit.Job;
import gearfit.viewer.kit.Jobs;
import gearfit.viewer.kit.Ui;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** Shows the running job with its progress and a Cancel button, else the last result. Also flags the user's tables. */
final class StatusBar extends HBox {
    StatusBar(Ui ui, Jobs jobs, Map<String, Integer> ownRows) {
        Label text = Ui.stretched(new Label());
        text.setId("status");
        ProgressBar progress = new ProgressBar(0);
        progress.setPrefWidth(180);
        Button cancel = ui.button(
                "cancel", "viewer.cancel", () -> jobs.current().getValue().ifPresent(jobs::cancel));
        String idle = ui.text("viewer.dragTurnRightDrag");
        ui.follow(
                () -> {
                    Optional<Job> job = jobs.current().getValue();
                    String status =
                            ui.text(job.map(Job::title).orElse(jobs.status().get()));
                    text.setText(status.isEmpty() ? idle : status);
                    progress.progressProperty().bind(job.map(Job::progress).orElse(new SimpleDoubleProperty()));
                    Ui.present(progress, job.isPresent());
                    Ui.present(cancel, job.isPresent());
                },
                jobs.current(),
                jobs.status());
        Label tables = Ui.styled(new Label(ui.text("viewer.withYourOwnTables")), "outcome", "warning");
        tables.setId("tables-in-use");
        tables.setMinWidth(USE_PREF_SIZE);
        tables.setTooltip(new Tooltip(ownRows.entrySet().stream()
                .map(table -> table.getKey() + ": " + table.getValue())
                .collect(Collectors.joining("\n"))));
        Ui.present(tables, !ownRows.isEmpty());
        getStyleClass().addAll("row", "status-bar");
        getChildren().addAll(text, progress, cancel, tables);
    }
}
