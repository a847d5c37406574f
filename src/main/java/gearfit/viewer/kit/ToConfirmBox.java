package gearfit.viewer.kit;

import gearfit.verdict.Remark;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The box under a verdict with what is to be confirmed. It takes no room if nothing is. */
public final class ToConfirmBox extends VBox {

    public ToConfirmBox(Ui ui, String id, List<Remark> points) {
        super(2);
        Label lines = Ui.wrapping(
                points.stream().map(point -> "• " + ui.text(point.text())).collect(Collectors.joining("\n")), "small");
        lines.setId(id);
        getStyleClass().add("note");
        getChildren().addAll(Ui.styled(new Label(ui.text("viewer.toConfirm")), "outcome"), lines);
        Ui.present(this, !points.isEmpty());
    }
}
