package gearfit.viewer.choosing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.compare.Comparison;
import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** Chooses the second drive, which is laid over the first, and says whether it can take its place. */
final class ComparePanel extends VBox {
    ComparePanel(Ui ui, DriveDisplay display) {
        ObjectProperty<Optional<Drive>> compared = display.compared();
        CodeField code = new CodeField("compared", ui, display.gearfit(), found -> compared.set(Optional.of(found)));
        Button pin = ui.button(
                "pin",
                "viewer.keepThisDrive",
                () -> compared.set(Optional.of(display.drive().getValue())));
        pin.setTooltip(new Tooltip(ui.text("viewer.keepsPresentDriveViolet")));
        Button clear = ui.button("unpin", "viewer.clear", () -> compared.set(Optional.empty()));
        Label result = Ui.notice("comparison", "note");
        ui.follow(() -> code.show(compared.get().map(Drive::code).orElse("")), compared);
        ui.follow(
                () -> {
                    clear.setDisable(compared.get().isEmpty());
                    result.setText(compared.get()
                            .map(other -> summary(
                                    ui,
                                    display.gearfit()
                                            .compare(other, display.drive().getValue())))
                            .orElse(""));
                },
                compared,
                display.drive());
        getStyleClass().add("column");
        getChildren().addAll(ui.heading("viewer.compareWith"), code, Ui.row(pin, clear), result);
    }

    private static String summary(Ui ui, Comparison comparison) {
        List<Phrase> lines = new ArrayList<>();
        lines.add(
                switch (comparison.boltsIn()) {
                    case YES -> Messages.phrase("viewer.chosenDriveBoltsInto");
                    case UNVERIFIED -> Messages.phrase("viewer.whetherChosenDriveBolts");
                    case NO -> Messages.phrase("viewer.chosenDriveDoesNot");
                });
        lines.add(Messages.phrase("viewer.aVioletBChosen"));
        comparison
                .criteria()
                .forEach(criterion ->
                        criterion.reasons().forEach(reason -> lines.add(Messages.untranslated("• {}", reason))));
        comparison.toConfirm().stream()
                .filter(point -> point.place().isEmpty())
                .forEach(point -> lines.add(Messages.untranslated("• {}", point.text())));
        return ui.lines(lines);
    }
}
