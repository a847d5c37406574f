package gearfit.viewer.sizing;

import gearfit.selection.Candidate;
import gearfit.selection.Ranking;
import gearfit.selection.Selection;
import gearfit.viewer.kit.Picker;
import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The drives that carry the duty, ranked; or those that come nearest, each with what stops it. */
final class CandidatePanel extends VBox {
    private final Ui ui;
    private final SizingStudy study;
    private final ListView<Selection.Miss> list = new ListView<>();
    private final Label count = Ui.stretched(Ui.styled(new Label(), "heading"));
    private final Label omitted = Ui.notice("omissions", "hint", "small");
    private final BooleanProperty misses = new SimpleBooleanProperty();
    private boolean filling;

    CandidatePanel(Ui ui, SizingStudy study) {
        this.ui = ui;
        this.study = study;
        count.setId("candidate-count");
        list.setId("candidates");
        list.getStyleClass().add("choice-list");
        list.setPrefHeight(200);
        list.setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(Selection.@Nullable Miss entry, boolean empty) {
                super.updateItem(entry, empty);
                setPrefWidth(0);
                setGraphic(
                        entry == null ? null : card(entry, list.widthProperty().subtract(34)));
            }
        });
        list.getSelectionModel().selectedItemProperty().addListener((property, before, entry) -> {
            if (!filling && entry != null) {
                study.choose(entry.candidate());
            }
        });
        Picker<Ranking> ranking = new Picker<Ranking>(
                        "ranking",
                        each -> ui.text("viewer.by", each.label()),
                        each -> study.requirements()
                                .set(study.requirements().get().rankedBy(each)))
                .offer(List.of(Ranking.values()), study.requirements().get().ranking());
        VBox.setVgrow(list, Priority.ALWAYS);
        getStyleClass().addAll("column", "panel");
        HBox tools = Ui.styled(
                Ui.row(Ui.stretched(ranking), ui.toggle("misses", "viewer.nearMisses", misses)), "view-tools");
        getChildren().addAll(count, tools, list, omitted);
        ui.follow(this::fill, study.result(), study.faults(), misses);
        ui.follow(this::markChosen, study.sizing());
    }

    private void fill() {
        Optional<SizingStudy.Result> result = study.result().getValue();
        boolean faulty = !study.faults().getValue().isEmpty();
        list.setDisable(result.isEmpty());
        filling = true;
        if (result.isEmpty()) {
            count.setText(faulty ? ui.text("viewer.completeTheInputFirst") : ui.text("viewer.calculating"));
            list.getItems().clear();
            omitted.setText("");
        } else {
            Selection selection = result.get().selection();
            List<Candidate> passing = selection.candidates();
            count.setText(
                    passing.isEmpty()
                            ? ui.text("viewer.noDrivePassesThese")
                            : ui.text("viewer.ofDrivesPass", passing.size(), selection.considered()));
            list.getItems()
                    .setAll(
                            misses.get() || passing.isEmpty()
                                    ? result.get().misses()
                                    : passing.stream()
                                            .map(each -> new Selection.Miss(each, List.of()))
                                            .toList());
            showOmissions(selection.omissions());
        }
        filling = false;
        markChosen();
    }

    private void showOmissions(List<Selection.Omission> omissions) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        omissions.forEach(each -> byReason.computeIfAbsent(reason(each), unused -> new ArrayList<>())
                .add(each.series().id()));
        omitted.setText(byReason.entrySet().stream()
                .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
                .collect(Collectors.joining("\n")));
    }

    /** The library's own reason for a series without ratings names an option of the command line. */
    private String reason(Selection.Omission omission) {
        return omission.series().ratings().isEmpty() ? ui.text("viewer.noRatingRowsAdd") : ui.text(omission.reason());
    }

    private void markChosen() {
        study.sizing().getValue().ifPresent(chosen -> {
            filling = true;
            list.getItems().stream()
                    .filter(entry ->
                            chosen.rating().equals(Optional.of(entry.candidate().rating()))
                                    && chosen.drive()
                                            .code()
                                            .equals(entry.candidate().drive().code()))
                    .findFirst()
                    .ifPresentOrElse(list.getSelectionModel()::select, list.getSelectionModel()::clearSelection);
            filling = false;
        });
    }

    private VBox card(Selection.Miss entry, ObservableValue<Number> width) {
        Candidate candidate = entry.candidate();
        Label code = Ui.stretched(Ui.styled(new Label(candidate.drive().code()), "code"));
        UtilisationBar bar = new UtilisationBar(
                OptionalDouble.of(candidate.sizing().utilisation()),
                candidate.sizing().verdict());
        String facts = ui.text(
                        "viewer.kgMmArcminWinding",
                        candidate.mass(),
                        candidate.length(),
                        candidate.backlash(),
                        candidate.rating().n1N())
                + (candidate.drive().options().brake() ? ui.text("viewer.brake") : "");
        VBox card = new VBox(Ui.row(code, bar), Ui.styled(new Label(facts), "hint", "small"));
        card.prefWidthProperty().bind(width);
        entry.obstacles().stream().limit(1).forEach(obstacle -> {
            Label reason = Ui.styled(new Label(ui.text(obstacle)), "problem", "small");
            reason.setTooltip(new Tooltip(ui.lines(entry.obstacles())));
            card.getChildren().add(reason);
        });
        return card;
    }
}
