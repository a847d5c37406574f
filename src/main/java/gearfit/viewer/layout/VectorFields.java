package gearfit.viewer.layout;

import gearfit.input.Problems;
import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A row of fields for X, Y and Z. */
final class VectorFields extends HBox {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final Ui ui;
    private final List<TextField> fields = new ArrayList<>();
    private boolean showing;

    VectorFields(Ui ui, String id, Consumer<TextField> typed) {
        this.ui = ui;
        getStyleClass().add("row");
        for (String axis : AXES) {
            TextField field = new TextField();
            field.setId(id + "-" + axis);
            field.textProperty().subscribe((before, text) -> {
                if (!showing) {
                    typed.accept(field);
                }
            });
            fields.add(field);
            getChildren().add(cell(field));
        }
    }

    /** The headings for one or more such rows. */
    static HBox titles() {
        HBox titles = Ui.row();
        AXES.forEach(axis ->
                titles.getChildren().add(cell(Ui.styled(new Label(axis.toUpperCase(Locale.ROOT)), "column-title"))));
        return titles;
    }

    /** Does not count as typing. */
    void show(Vector3D vector) {
        showing = true;
        for (int axis = 0; axis < fields.size(); axis++) {
            fields.get(axis).setText(ui.exact(vector.toArray()[axis]));
            Ui.flag(fields.get(axis), false);
        }
        showing = false;
    }

    /** A field without a number gets the red frame, adds a problem and counts as 0. */
    Vector3D read(Problems problems) {
        double[] values = new double[fields.size()];
        for (int axis = 0; axis < values.length; axis++) {
            TextField field = fields.get(axis);
            Optional<Double> value = problems.attempt(() -> ui.parse(field.getText()));
            Ui.flag(field, value.isEmpty());
            values[axis] = value.orElse(0.0);
        }
        return Vector3D.of(values);
    }

    private static Control cell(Control control) {
        control.setPrefWidth(40);
        return Ui.stretched(control);
    }
}
