package gearfit.viewer.sizing;

import atlantafx.base.theme.Styles;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.form.Key;
import gearfit.sizing.mechanism.Mechanism;
import gearfit.sizing.table.TableKeys;
import gearfit.viewer.kit.FileFilter;
import gearfit.viewer.kit.Picker;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.sizing.DutyDraft.Source;
import java.util.List;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The form for the duty: its cycle, the conditions, and what else the drive must meet. */
public final class DutyPanel extends BorderPane implements RowTable.Host {
    public static final FileFilter DUTIES =
            FileFilter.of(Messages.phrase("viewer.dutyOrTrace"), "json", "yaml", "yml", "csv", "xlsx", "txt", "tsv");

    private static final FileFilter TABLES =
            FileFilter.of(Messages.phrase("viewer.traceOrTableLabel"), "csv", "xlsx", "txt", "tsv");
    private static final List<Key> PROMINENT = List.of(DutyKeys.HOURS, DutyKeys.AMBIENT);

    private static final int FIRST_MECHANISM_KEYS = 6;

    private final Ui ui;
    private final SizingStudy study;
    private final VBox form = Ui.column();
    private final VBox otherFaults = Ui.column();
    private final RequirementsForm requirements;
    private KeyFields fields;
    private int shownRow;

    public DutyPanel(Ui ui, SizingStudy study, Runnable open) {
        this.ui = ui;
        this.study = study;
        this.fields = new KeyFields(ui, study::edited);
        this.requirements = new RequirementsForm(ui, study);
        setTop(Ui.styled(Ui.column(study.saveState().bar(ui, "duty", open)), "panel"));
        Label example = Ui.wrapping(ui.text("viewer.theseFiguresExampleType"), "note");
        ui.follow(
                () -> Ui.present(example, study.isExample()), study.saveState().changed(), study.draft());
        // Below the form, so that nothing moves under the pointer when it goes.
        setBottom(example);
        setCenter(Ui.panel(otherFaults, form, requirements));
        ui.follow(() -> showRow(0), study.draft());
        ui.follow(this::showFaults, study.faults());
    }

    @Override
    public void showRow(int row) {
        shownRow = row;
        fields = new KeyFields(ui, study::edited);
        DutyDraft draft = study.draft().getValue();
        form.getChildren().setAll(sources(draft));
        form.getChildren()
                .addAll(
                        switch (draft.source()) {
                            case SEGMENTS -> segments(draft);
                            case MECHANISM -> mechanism(draft);
                            case TABLE -> table(draft);
                        });
        boolean ownInertia = draft.source() == Source.MECHANISM;
        Predicate<Key> prominent = key -> PROMINENT.contains(key) || (key.equals(DutyKeys.LOAD_INERTIA) && !ownInertia);
        form.getChildren()
                .addAll(
                        ui.heading("viewer.conditions"),
                        fields.form(draft.top(), "", DutyKeys.SETTINGS, prominent, ui.text("viewer.moreConditions")));
        showFaults();
    }

    @Override
    public void edited() {
        study.edited();
    }

    private HBox sources(DutyDraft draft) {
        HBox buttons = new HBox();
        for (Source source : Source.values()) {
            ToggleButton button = ui.toggle(
                    "source-" + source.key, source.label, new SimpleBooleanProperty(source == draft.source()));
            button.getStyleClass()
                    .add(List.of(Styles.LEFT_PILL, Styles.CENTER_PILL, Styles.RIGHT_PILL)
                            .get(buttons.getChildren().size()));
            button.setOnAction(event -> {
                if (source == draft.source()) {
                    button.setSelected(true);
                } else {
                    restructure(() -> draft.switchTo(source));
                }
            });
            buttons.getChildren().add(Ui.stretched(button));
        }
        return Ui.styled(buttons, "view-tools");
    }

    private List<Node> segments(DutyDraft draft) {
        String name = Source.SEGMENTS.key;
        return List.of(
                ui.hint("viewer.oneCycleGearUnit"),
                new RowTable(ui, fields, name, draft.top().list(name), DutyKeys.SEGMENT, shownRow, this));
    }

    private List<Node> mechanism(DutyDraft draft) {
        Picker<Mechanism> type = new Picker<Mechanism>(
                        "mechanism-type",
                        each -> ui.text(each.label()),
                        each -> Platform.runLater(() -> restructure(() -> draft.switchTo(each))))
                .offer(List.of(Mechanism.values()), draft.mechanism().orElse(null));
        if (draft.mechanism().isEmpty()) {
            return List.of(type);
        }
        Mechanism mechanism = draft.mechanism().get();
        String name = Source.MECHANISM.key;
        Label problem = Ui.notice("mechanism-problem", "problem");
        fields.place(name, problem);
        List<Key> keys = mechanism.keys();
        return List.of(
                type,
                fields.form(
                        draft.top().object(name),
                        name,
                        keys,
                        key -> keys.indexOf(key) < FIRST_MECHANISM_KEYS,
                        ui.text("viewer.moreAboutTheMechanism")),
                problem,
                ui.heading("viewer.moves"),
                ui.hint("viewer.giveDistanceTimeSpeed"),
                new RowTable(
                        ui,
                        fields,
                        DutyDraft.MOVES,
                        draft.top().list(DutyDraft.MOVES),
                        mechanism.moveKeys(),
                        shownRow,
                        this));
    }

    private List<Node> table(DutyDraft draft) {
        String name = Source.TABLE.key;
        DraftObject table = draft.top().object(name);
        Label problem = Ui.notice("table-problem", "problem");
        fields.place(name, problem);
        Control file = Ui.stretched(fields.field(table, name, TableKeys.FILE, problem, false));
        Button choose = ui.button(
                "choose-table",
                "viewer.choose",
                () -> study.services()
                        .dialogs()
                        .fileToOpen(TABLES)
                        .ifPresent(chosen -> restructure(() -> {
                            table.set(
                                    TableKeys.FILE.name(),
                                    chosen.toAbsolutePath().toString());
                            // In another file the same column may hold a real load.
                            table.remove(TableKeys.IGNORE.name());
                        })));
        return List.of(
                ui.hint("viewer.csvExcelFileTime"),
                Ui.row(file, choose),
                problem,
                fields.form(table, name, TableKeys.SETTINGS, key -> false, ui.text("viewer.columnsUnitsAndForces")));
    }

    private void restructure(Runnable change) {
        change.run();
        showRow(0);
        study.edited();
    }

    /** Offers a button for each suggested setting. Without any, unfolds the fields that the message names. */
    private void offerSettings(DutyFault fault) {
        DutyDraft draft = study.draft().getValue();
        if (draft.source() != Source.TABLE) {
            return;
        }
        DraftObject table = draft.top().object(Source.TABLE.key);
        HBox buttons = Ui.row();
        for (SuggestedSetting suggestion : SuggestedSetting.of(fault, table)) {
            buttons.getChildren()
                    .add(ui.button(
                            "set-" + suggestion.key(),
                            suggestion.label(),
                            () -> restructure(() -> table.set(suggestion.key(), suggestion.value()))));
        }
        if (buttons.getChildren().isEmpty()) {
            fields.reveal(Source.TABLE.key);
        } else {
            otherFaults.getChildren().add(buttons);
        }
    }

    /** A key that the form does not know, such as a misspelt one, can be removed where it is reported. */
    private void showFaults() {
        otherFaults.getChildren().clear();
        for (DutyFault fault : requirements.show(fields.show(study.faults().getValue()))) {
            String place = fault.path().isEmpty() ? "" : fault.path() + ": ";
            otherFaults.getChildren().add(Ui.wrapping(place + fault.text(ui), "note", "fail"));
            if (!fault.problem().settings().isEmpty()) {
                offerSettings(fault);
            }
            if (fault.is(Problem.Kind.UNKNOWN_KEY)) {
                otherFaults
                        .getChildren()
                        .add(ui.button(
                                "remove-key",
                                "viewer.removeThisKey",
                                () -> restructure(() -> study.draft()
                                        .getValue()
                                        .top()
                                        .remover(fault.path())
                                        .ifPresent(Runnable::run))));
            }
        }
        Ui.present(otherFaults, !otherFaults.getChildren().isEmpty());
    }
}
