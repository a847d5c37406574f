package gearfit.viewer.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.input.Problems;
import gearfit.layout.KeepOut;
import gearfit.layout.Placement;
import gearfit.viewer.kit.Dialogs;
import gearfit.viewer.kit.Ui;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Asks for a keep-out box's name and two opposite corners. */
final class BoxForm {
    private final Ui ui;
    private final KeepOut first;
    private final TextField name;
    private final VectorFields from;
    private final VectorFields to;
    private final Label problem = Ui.notice("box-problem", "problem");

    BoxForm(Ui ui, KeepOut first) {
        this.ui = ui;
        this.first = first;
        name = new TextField(first.name());
        name.setId("box-name");
        name.setPromptText(first.name());
        from = new VectorFields(ui, "box-from", typed -> read());
        to = new VectorFields(ui, "box-to", typed -> read());
        from.show(first.box().getMin());
        to.show(first.box().getMax());
    }

    /** Empty if the user cancels. */
    Optional<KeepOut> ask(Dialogs dialogs) {
        GridPane grid = Ui.form();
        grid.addRow(0, new Label(ui.text("viewer.name")), name);
        grid.add(VectorFields.titles(), 1, 1);
        grid.addRow(2, new Label(ui.text("viewer.fromMm")), from);
        grid.addRow(3, new Label(ui.text("viewer.toMm")), to);
        Label frame = first.placement().equals(Placement.ORIGIN)
                ? ui.hint("viewer.twoOppositeCornersMachine")
                : ui.hint("viewer.twoOppositeCornersBox");
        VBox content = Ui.column(frame, grid, problem);
        content.setPrefSize(440, 230);
        Platform.runLater(name::requestFocus);
        Phrase title = Messages.phrase("viewer.keepOutBox");
        return dialogs.confirm(title, Messages.phrase("viewer.apply"), content, problem.visibleProperty())
                ? read()
                : Optional.empty();
    }

    private Optional<KeepOut> read() {
        try {
            KeepOut box = typedBox();
            problem.setText("");
            return Optional.of(box);
        } catch (BadInputException e) {
            Problem fault = Problem.in(e).get(0);
            problem.setText(
                    fault.kind() == Problem.Kind.FLAT_BOX ? ui.text("viewer.cornersMustDifferX") : fault.message());
            return Optional.empty();
        }
    }

    private KeepOut typedBox() {
        Problems problems = new Problems();
        Vector3D corner = from.read(problems);
        Vector3D opposite = to.read(problems);
        problems.throwIfAny();
        String label = name.getText().isBlank() ? first.name() : name.getText().strip();
        return new KeepOut(label, Bounds3D.from(corner, opposite), first.placement());
    }
}
