package gearfit.viewer.layout;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveChoices;
import gearfit.catalogue.DriveChoices.Aspect;
import gearfit.catalogue.DriveOptions;
import gearfit.layout.PlacedDrive;
import gearfit.viewer.choosing.CodeField;
import gearfit.viewer.choosing.DrivePickers;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.kit.ValidatedField;
import gearfit.viewer.sizing.DutyPanel;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;

/** The selected drive of the layout: its name, code, options and place, and how it fits. */
public final class PlacedDrivePanel extends BorderPane {
    private static final List<Aspect> OPTIONS = List.of(Aspect.ENCODER, Aspect.CONNECTOR, Aspect.SIDE);

    private final Ui ui;
    private final LayoutStudy study;
    private final LayoutDraft draft;
    private final DriveChoices choices;
    private final Consumer<Drive> showAlone;
    private final LayoutFields fields;
    private final FitReport report;
    private Consumer<PlacedDrive> refresh = unused -> {};

    public PlacedDrivePanel(Ui ui, LayoutStudy study, DriveChoices choices, Consumer<Drive> showAlone) {
        this.ui = ui;
        this.study = study;
        this.draft = study.draft();
        this.choices = choices;
        this.showAlone = showAlone;
        this.fields = new LayoutFields(draft);
        this.report = new FitReport(ui, study);
        ui.follow(this::build, draft.selected(), draft.formReloads());
        ui.follow(() -> draft.selectedDrive().ifPresent(refresh), study.layout());
    }

    private void build() {
        fields.discard();
        study.picture().placing().set(false);
        draft.selectedDrive().ifPresentOrElse(this::buildForm, this::explain);
    }

    private void explain() {
        setTop(null);
        setCenter(Ui.panel(ui.heading("viewer.doesItFit"), ui.hint("viewer.exportMachineYourCad")));
    }

    private void buildForm(PlacedDrive placed) {
        ValidatedField name =
                fields.field("drive-name", placed.name(), text -> draft.changeSelected(now -> now.withName(text)));
        CodeField code = new CodeField(
                "placed-code",
                ui,
                study.services().gearfit(),
                found -> draft.changeSelected(now -> now.withDrive(keepingOptions(found, now.drive()))));
        code.unresolved().subscribe((before, unresolved) -> fields.setWrong("placed-code", unresolved));
        fields.setWrong("placed-code", false);
        DrivePickers pickers = new DrivePickers(
                "placed-",
                ui,
                choices,
                OPTIONS,
                placed.drive(),
                chosen -> draft.changeSelected(now -> now.withDrive(chosen)));
        ValidatedField cable = fields.field(
                "cable-space",
                ui.exact(placed.cableSpaceMm()),
                text -> draft.changeSelected(now -> now.withCableSpace(text.isBlank() ? 0 : ui.parse(text))));
        Label duty = Ui.stretched(new Label());
        Button noDuty = ui.remover(() -> draft.changeSelected(PlacedDrive::withoutDuty));
        ObjectProperty<Drive> drive = new SimpleObjectProperty<>(placed.drive());
        drive.subscribe(now -> {
            code.show(now.code());
            pickers.show(now);
        });
        refresh = now -> {
            drive.set(now.drive());
            String file =
                    now.duty().map(each -> String.valueOf(each.getFileName())).orElse("–");
            duty.setText(ui.text("viewer.duty", file));
            Ui.present(noDuty, now.duty().isPresent());
        };
        refresh.accept(placed);
        Button remove = ui.button("remove-drive", "viewer.remove", draft::removeSelected);
        setTop(Ui.styled(Ui.column(Ui.row(Ui.stretched(name.field()), remove), name.problem()), "panel"));
        ScrollPane form = Ui.panel(
                code,
                pickers,
                new PlacementForm(ui, study, fields, placed.placement()),
                cable.labelled(ui.text("viewer.cableSpace"), "mm"),
                Ui.row(duty, noDuty, ui.button("choose-duty", "viewer.choose", this::chooseDuty)),
                ui.button(
                        "show-alone",
                        "viewer.showItsDimensions",
                        () -> draft.selectedDrive().ifPresent(now -> showAlone.accept(now.drive()))));
        // The result lies below, so that the fields keep still while it changes.
        SplitPane split = new SplitPane(form, Ui.panel(report));
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.66);
        setCenter(split);
    }

    private Drive keepingOptions(Drive found, Drive before) {
        DriveOptions detail = DriveOptions.standard();
        for (String option : List.of("detail", "clearance")) {
            detail = detail.with(option, before.options().get(option).orElse(""));
        }
        return choices.equippedLike(found, before).with(detail);
    }

    private void chooseDuty() {
        study.services()
                .dialogs()
                .fileToOpen(DutyPanel.DUTIES)
                .ifPresent(file -> draft.changeSelected(now -> now.withDuty(file.toAbsolutePath())));
    }
}
