package gearfit.viewer.layout;

import gearfit.input.Problems;
import gearfit.layout.Placement;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.scene.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A drive's origin and directions as numbers, and buttons that place it without them. */
final class PlacementForm extends VBox {
    private static final List<String> ROWS = List.of("origin", "axis", "up");
    private static final List<String> AXES = List.of("x", "y", "z");

    private final Ui ui;
    private final LayoutStudy study;
    private final LayoutFields owner;
    private final List<TextField> fields = new ArrayList<>();
    private final Label problem = Ui.notice("placement-problem", "problem");
    private boolean showing;

    PlacementForm(Ui ui, LayoutStudy study, LayoutFields owner, Placement first) {
        this.ui = ui;
        this.study = study;
        this.owner = owner;
        GridPane grid = Ui.form();
        List<String> labels = List.of(
                ui.text("Origin, mm", "Ursprung, mm"),
                ui.text("Shaft toward", "Welle nach"),
                ui.text("Top toward", "Oben nach"));
        HBox titles = Ui.row();
        AXES.forEach(axis ->
                titles.getChildren().add(cell(Ui.styled(new Label(axis.toUpperCase(Locale.ROOT)), "column-title"))));
        grid.add(titles, 1, 0);
        for (String row : ROWS) {
            HBox line = Ui.row();
            for (String axis : AXES) {
                TextField field = new TextField();
                field.setId(row + "-" + axis);
                field.textProperty().subscribe((before, text) -> read(field));
                fields.add(field);
                line.getChildren().add(cell(field));
            }
            grid.addRow(ROWS.indexOf(row) + 1, new Label(labels.get(ROWS.indexOf(row))), line);
        }
        ToggleButton pick = ui.toggle("pick-face", "Click a face", "Fläche anklicken", study.placing());
        pick.setDisable(!Viewport.hasThreeD());
        Button turn = ui.button(
                "turn",
                "Turn 90°",
                "90° drehen",
                () -> move(now -> new Placement(
                        now.origin(),
                        now.axis(),
                        Seat.rounded(now.axis().normalize().cross(now.up().normalize()), 1e9))));
        Button flip = ui.button(
                "flip",
                "Flip",
                "Umkehren",
                () -> move(now -> new Placement(now.origin(), Vector3D.ZERO.subtract(now.axis()), now.up())));
        getStyleClass().add("column");
        getChildren().addAll(Ui.styled(new FlowPane(pick, turn, flip), "view-tools"), grid, problem);
        show(first);
    }

    private void move(UnaryOperator<Placement> change) {
        study.changeSelected(placed -> placed.withPlacement(change.apply(placed.placement())));
        study.selectedDrive().ifPresent(placed -> show(placed.placement()));
    }

    private void show(Placement placement) {
        showing = true;
        List<Vector3D> vectors = List.of(placement.origin(), placement.axis(), placement.up());
        for (int index = 0; index < fields.size(); index++) {
            fields.get(index).setText(ui.exact(vectors.get(index / 3).toArray()[index % 3]));
            Ui.flag(fields.get(index), false);
        }
        showing = false;
        complain(List.of());
    }

    private void read(TextField typed) {
        if (showing) {
            return;
        }
        Problems problems = new Problems();
        double[][] values = new double[ROWS.size()][AXES.size()];
        for (int index = 0; index < fields.size(); index++) {
            TextField field = fields.get(index);
            Optional<Double> value = problems.attempt(() -> ui.parse(field.getText()));
            Ui.flag(field, value.isEmpty());
            values[index / 3][index % 3] = value.orElse(0.0);
        }
        if (problems.isEmpty()) {
            problems.check(() -> study.changeSelected(placed -> placed.withPlacement(
                    new Placement(Vector3D.of(values[0]), Vector3D.of(values[1]), Vector3D.of(values[2])))));
            Ui.flag(typed, !problems.isEmpty());
        }
        complain(problems.messages());
    }

    private void complain(List<String> problems) {
        problem.setText(String.join("\n", problems));
        owner.setWrong("placement", !problems.isEmpty());
    }

    private static Control cell(Control control) {
        control.setPrefWidth(40);
        return Ui.stretched(control);
    }
}
