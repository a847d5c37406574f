package gearfit.viewer.layout;

import gearfit.input.Problems;
import gearfit.layout.Placement;
import gearfit.layout.seat.Placements;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.scene.Viewport;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A drive's origin and directions as numbers, and buttons that place it without them. */
final class PlacementForm extends VBox {
    private final Ui ui;
    private final LayoutDraft draft;
    private final LayoutFields owner;
    private final VectorFields origin;
    private final VectorFields axis;
    private final VectorFields up;
    private final Label problem = Ui.notice("placement-problem", "problem");

    PlacementForm(Ui ui, LayoutStudy study, LayoutFields owner, Placement first) {
        this.ui = ui;
        this.draft = study.draft();
        this.owner = owner;
        origin = new VectorFields(ui, "origin", this::read);
        axis = new VectorFields(ui, "axis", this::read);
        up = new VectorFields(ui, "up", this::read);
        GridPane grid = Ui.form();
        grid.add(VectorFields.titles(), 1, 0);
        grid.addRow(1, new Label(ui.text("viewer.originMm")), origin);
        grid.addRow(2, new Label(ui.text("viewer.shaftToward")), axis);
        grid.addRow(3, new Label(ui.text("viewer.topToward")), up);
        ToggleButton pick =
                ui.toggle("pick-face", "viewer.clickAFace", study.picture().placing());
        pick.setDisable(!Viewport.hasThreeD());
        Button turn = ui.button("turn", "viewer.turn", () -> move(Placements::quarterTurned));
        Button flip = ui.button("flip", "viewer.flip", () -> move(Placements::flipped));
        getStyleClass().add("column");
        getChildren().addAll(Ui.styled(new FlowPane(pick, turn, flip), "view-tools"), grid, problem);
        show(first);
    }

    private void move(UnaryOperator<Placement> change) {
        draft.changeSelected(placed -> placed.withPlacement(change.apply(placed.placement())));
        draft.selectedDrive().ifPresent(placed -> show(placed.placement()));
    }

    private void show(Placement placement) {
        origin.show(placement.origin());
        axis.show(placement.axis());
        up.show(placement.up());
        complain(List.of());
    }

    private void read(TextField typed) {
        Problems problems = new Problems();
        Vector3D at = origin.read(problems);
        Vector3D shaft = axis.read(problems);
        Vector3D top = up.read(problems);
        if (problems.isEmpty()) {
            problems.check(() -> draft.changeSelected(placed -> placed.withPlacement(new Placement(at, shaft, top))));
            Ui.flag(typed, !problems.isEmpty());
        }
        complain(problems.messages());
    }

    private void complain(List<String> problems) {
        // The messages name the keys of a layout file, which are English words.
        problem.setText(String.join("\n", problems)
                .replace("'origin'", ui.text("viewer.origin"))
                .replace("'axis'", ui.text("viewer.axis"))
                .replace("'up'", ui.text("viewer.up")));
        owner.setWrong("placement", !problems.isEmpty());
    }
}
