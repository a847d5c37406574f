package gearfit.viewer.choosing;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveChoices;
import gearfit.catalogue.DriveChoices.Aspect;
import gearfit.catalogue.DriveChoices.Choice;
import gearfit.catalogue.DriveOptions;
import gearfit.viewer.kit.Picker;
import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** A picker for each aspect of a drive that offers a choice, and the brake. */
public final class DrivePickers extends VBox {
    private final DriveChoices choices;
    private final Ui ui;
    private final GridPane form = Ui.form();
    private final Map<Aspect, Picker<Choice>> pickers = new EnumMap<>(Aspect.class);
    private final CheckBox brake;
    private List<Aspect> laidOut = List.of();
    private Drive drive;

    /** The pickers' ids are the prefix and the aspect's id. */
    public DrivePickers(
            String prefix, Ui ui, DriveChoices choices, List<Aspect> aspects, Drive first, Consumer<Drive> chosen) {
        this.choices = choices;
        this.ui = ui;
        this.drive = first;
        for (Aspect aspect : aspects) {
            pickers.put(
                    aspect,
                    new Picker<>(
                            prefix + aspect.id(),
                            choice -> ui.text(choice.label()),
                            // Later, since a ComboBox's items must not change inside its own listener.
                            choice -> Platform.runLater(
                                    () -> chosen.accept(choices.choose(drive, aspect, choice.value())))));
        }
        brake = new CheckBox(ui.text("viewer.holdingBrake"));
        brake.setId(prefix + "brake");
        brake.setOnAction(
                event -> chosen.accept(drive.with(DriveOptions.standard().withBrake(brake.isSelected()))));
        getChildren().add(form);
        show(first);
    }

    public void show(Drive shown) {
        drive = shown;
        List<Aspect> present = new ArrayList<>();
        pickers.forEach((aspect, picker) -> {
            List<Choice> offered = choices.offered(shown, aspect);
            String value = choices.chosen(shown, aspect);
            picker.offer(
                    offered,
                    offered.stream()
                            .filter(each -> each.value().equals(value))
                            .findFirst()
                            .orElse(null));
            if (offered.size() > (aspect == Aspect.HOUSING ? 1 : 0)) {
                present.add(aspect);
            }
        });
        brake.setSelected(shown.options().brake());
        if (!present.equals(laidOut)) {
            layOut(present);
        }
    }

    private void layOut(List<Aspect> aspects) {
        laidOut = aspects;
        Optional<Picker<Choice>> focused =
                pickers.values().stream().filter(Picker::isFocused).findFirst();
        form.getChildren().clear();
        int row = 0;
        for (Aspect aspect : aspects) {
            form.addRow(row++, new Label(ui.text(aspect.label())), pickers.get(aspect));
        }
        form.add(brake, 1, row);
        focused.ifPresent(Picker::requestFocus);
    }
}
