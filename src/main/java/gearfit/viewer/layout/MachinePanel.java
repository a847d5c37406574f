package gearfit.viewer.layout;

import atlantafx.base.theme.Styles;
import gearfit.base.Phrase;
import gearfit.layout.DriveReport;
import gearfit.layout.KeepOut;
import gearfit.layout.Layout;
import gearfit.layout.LengthUnit;
import gearfit.layout.MachineFile;
import gearfit.layout.PlacedDrive;
import gearfit.viewer.choosing.DriveDisplay;
import gearfit.viewer.kit.Picker;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.kit.ValidatedField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The layout's meshes and boxes, its clearance, and its drives with their status. */
public final class MachinePanel extends BorderPane {
    private final Ui ui;
    private final LayoutStudy study;
    private final LayoutDraft draft;
    private final VBox obstacles = Ui.column();
    private final ListView<Integer> drives = new ListView<>();
    private List<Object> shownObstacles = List.of();
    private boolean filling;

    public MachinePanel(Ui ui, LayoutStudy study, DriveDisplay display, Runnable open) {
        this.ui = ui;
        this.study = study;
        this.draft = study.draft();
        ValidatedField clearance = new LayoutFields(draft)
                .field(
                        "layout-clearance",
                        "",
                        text -> draft.change(edited().withClearance(text.isBlank() ? 0 : ui.parse(text))));
        Button addMesh = ui.button(
                "add-mesh",
                "viewer.addMeshStlObj",
                () -> study.services().dialogs().fileToOpen(LayoutStudy.MESHES).ifPresent(study::open));
        Button addDrive = ui.button("add-drive", Phrase.verbatim(""), () -> {
            draft.add(display.drive().getValue(), ui.text("viewer.drive"));
            study.picture().startPlacing();
        });
        addDrive.getStyleClass().add(Styles.ACCENT);
        addDrive.setWrapText(true);
        addDrive.setMinSize(0, USE_PREF_SIZE);
        ui.follow(
                () -> addDrive.setText(
                        ui.text("viewer.add", display.drive().getValue().code())),
                display.drive());
        drives.setId("placed-drives");
        drives.getStyleClass().add("choice-list");
        drives.setPrefHeight(260);
        drives.setPlaceholder(Ui.styled(new Label(ui.text("viewer.noDrivesYet")), "hint"));
        drives.setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Integer index, boolean empty) {
                super.updateItem(index, empty);
                setPrefWidth(0);
                setGraphic(index == null || index >= edited().drives().size() ? null : card(index));
            }
        });
        drives.getSelectionModel().selectedIndexProperty().subscribe((before, index) -> {
            if (!filling && index.intValue() >= 0) {
                draft.selected().set(index.intValue());
            }
        });
        setTop(Ui.styled(Ui.column(study.saveState().bar(ui, "layout", open)), "panel"));
        setCenter(Ui.panel(
                ui.heading("viewer.machine"),
                obstacles,
                addMesh,
                ui.button("add-box", "viewer.addKeepOutBox", this::addBox),
                clearance.labelled(ui.text("viewer.leastDistance"), "mm"),
                ui.heading("viewer.drives"),
                drives,
                addDrive));
        ui.follow(() -> clearance.show(ui.exact(edited().clearanceMm())), draft.formReloads());
        ui.follow(
                this::fill,
                study.layout(),
                study.checker().report(),
                draft.selected(),
                study.checker().failure(),
                draft.incomplete());
    }

    private Layout edited() {
        return study.layout().getValue();
    }

    private void fill() {
        List<Object> now = Stream.<Object>concat(edited().machine().stream(), edited().boxes().stream())
                .toList();
        if (!now.equals(shownObstacles)) {
            shownObstacles = now;
            obstacles.getChildren().clear();
            edited().machine().forEach(mesh -> obstacles.getChildren().add(meshRow(mesh)));
            edited().boxes().forEach(box -> obstacles.getChildren().add(boxRow(box)));
        }
        Ui.present(obstacles, !now.isEmpty());
        filling = true;
        List<Integer> positions =
                IntStream.range(0, edited().drives().size()).boxed().toList();
        if (!positions.equals(drives.getItems())) {
            drives.getItems().setAll(positions);
        }
        drives.refresh();
        drives.getSelectionModel().select(draft.selected().get());
        filling = false;
    }

    private void addBox() {
        String name = LayoutDraft.freeName(
                ui.text("viewer.box"),
                edited().boxes().stream().map(KeepOut::name).toList());
        new BoxForm(ui, KeepOut.between(name, Vector3D.ZERO, Vector3D.of(100, 100, 100)))
                .ask(study.services().dialogs())
                .ifPresent(box -> {
                    study.picture().fitAfterNextChange();
                    draft.change(edited().plus(box));
                });
    }

    private HBox boxRow(KeepOut box) {
        Button edit = ui.button(
                "edit-box",
                "viewer.edit",
                () -> new BoxForm(ui, box)
                        .ask(study.services().dialogs())
                        .ifPresent(changed ->
                                draft.change(edited().withBoxes(replacing(edited().boxes(), box, changed)))));
        return Ui.row(
                Ui.stretched(new Label(box.name())),
                edit,
                ui.remover(() -> draft.change(edited().withBoxes(without(edited().boxes(), box)))));
    }

    private HBox meshRow(MachineFile mesh) {
        Picker<LengthUnit> unit = new Picker<LengthUnit>(
                        "mesh-unit",
                        each -> each == LengthUnit.INCH ? ui.text("viewer.inch") : each.toString(),
                        chosen -> Platform.runLater(() -> {
                            MachineFile scaled = MachineFile.of(mesh.file(), chosen, mesh.name());
                            study.picture().fitAfterNextChange();
                            draft.change(edited().withMachine(replacing(edited().machine(), mesh, scaled)));
                        }))
                .offer(List.of(LengthUnit.values()), mesh.statesUnit() ? mesh.unit() : null);
        unit.setPromptText("mm?");
        unit.setMinWidth(USE_PREF_SIZE);
        unit.setTooltip(new Tooltip(ui.text("viewer.unitFile")));
        return Ui.row(
                Ui.stretched(new Label(mesh.name())),
                unit,
                ui.remover(() -> draft.change(edited().withMachine(without(edited().machine(), mesh)))));
    }

    private VBox card(int index) {
        PlacedDrive placed = edited().drives().get(index);
        Optional<DriveReport> report =
                study.checker().report().getValue().map(found -> found.drives().get(index));
        VBox card = new VBox(
                Ui.styled(new Label(placed.name()), "code"),
                Ui.styled(new Label(placed.drive().code()), "hint", "small"));
        card.getChildren().addAll(FitReport.outcomes(ui, study, report));
        return card;
    }

    private static <T> List<T> replacing(List<T> items, T item, T replacement) {
        return items.stream()
                .map(each -> each.equals(item) ? replacement : each)
                .toList();
    }

    private static <T> List<T> without(List<T> items, T item) {
        List<T> rest = new ArrayList<>(items);
        rest.remove(item);
        return rest;
    }
}
