package gearfit.viewer.choosing;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveChoices;
import gearfit.viewer.kit.Ui;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;

/** The search box, the pickers, and the drive to compare with. */
public final class ChoosingPanel extends StackPane {
    private final CodeField code;

    public ChoosingPanel(Ui ui, DriveDisplay display) {
        DriveChoices choices = display.choices();
        ObservableValue<Drive> drive = display.drive();
        code = new CodeField(
                "code", ui, display.gearfit(), found -> display.choose(choices.equippedLike(found, drive.getValue())));
        DrivePickers pickers = new DrivePickers(
                "", ui, choices, List.of(DriveChoices.Aspect.values()), drive.getValue(), display::choose);
        Label notes = Ui.notice("drive-notes", "hint");
        ui.follow(
                () -> {
                    code.show(drive.getValue().code());
                    pickers.show(drive.getValue());
                    notes.setText(ui.lines(drive.getValue().notes()));
                },
                drive);
        getChildren().add(Ui.panel(ui.heading("viewer.typeCode"), code, pickers, new ComparePanel(ui, display), notes));
    }

    public void focusSearch() {
        code.focus();
    }
}
