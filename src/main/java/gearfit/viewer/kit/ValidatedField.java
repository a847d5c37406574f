package gearfit.viewer.kit;

import gearfit.base.BadInputException;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** A text field that passes each change to a reader at once. If that refuses the text, its error shows below. */
public final class ValidatedField {
    private final TextField field = new TextField();
    private final Label problem;
    private boolean showing;

    /** The reader throws a BadInputException for a text that it does not take. */
    public ValidatedField(String id, String text, Consumer<String> reader) {
        problem = Ui.notice(id + "-problem", "problem");
        field.setId(id);
        field.setText(text);
        field.textProperty().addListener((property, before, typed) -> {
            if (!showing) {
                try {
                    complain("");
                    reader.accept(typed);
                } catch (BadInputException e) {
                    complain(String.join("\n", e.problems()));
                }
            }
        });
    }

    public TextField field() {
        return field;
    }

    public Label problem() {
        return problem;
    }

    /** Sets the text without reading it. */
    public void show(String text) {
        showing = true;
        field.setText(text);
        showing = false;
        complain("");
    }

    public VBox labelled(String label, String unit) {
        return new VBox(Ui.labelled(label, field, unit), problem);
    }

    public void complain(String message) {
        problem.setText(message);
        Ui.flag(field, !message.isEmpty());
    }
}
