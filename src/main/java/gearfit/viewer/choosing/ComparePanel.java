package gearfit.viewer.choosing;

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
                "Keep this drive",
                "Diesen merken",
                () -> compared.set(Optional.of(display.drive().getValue())));
        pin.setTooltip(new Tooltip(ui.text(
                "Keeps the present drive in violet while you choose another",
                "Zeigt den jetzigen Antrieb violett, während ein anderer gewählt wird")));
        Button clear = ui.button("unpin", "Clear", "Entfernen", () -> compared.set(Optional.empty()));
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
        getChildren().addAll(ui.heading("Compare with", "Vergleichen mit"), code, Ui.row(pin, clear), result);
    }

    private static String summary(Ui ui, Comparison comparison) {
        List<Phrase> lines = new ArrayList<>();
        lines.add(
                switch (comparison.boltsIn()) {
                    case YES ->
                        new Phrase(
                                "The chosen drive bolts into the place of the violet one.",
                                "Der gewählte Antrieb passt an den Anschluss des violetten.");
                    case UNVERIFIED ->
                        new Phrase(
                                "Whether the chosen drive bolts into the place of the violet one is unverified.",
                                "Ob der gewählte Antrieb an den Anschluss des violetten passt, ist nicht nachgewiesen.");
                    case NO ->
                        new Phrase(
                                "The chosen drive does not bolt into the place of the violet one.",
                                "Der gewählte Antrieb passt nicht an den Anschluss des violetten.");
                });
        lines.add(new Phrase("A: violet, B: chosen", "A: violett, B: gewählt"));
        comparison
                .criteria()
                .forEach(criterion ->
                        criterion.reasons().forEach(reason -> lines.add(Phrase.of("• {}", "• {}", reason))));
        comparison.toConfirm().stream()
                .filter(point -> point.place().isEmpty())
                .forEach(point -> lines.add(Phrase.of("• {}", "• {}", point.text())));
        return ui.lines(lines);
    }
}
