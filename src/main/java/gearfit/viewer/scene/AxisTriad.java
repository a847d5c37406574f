package gearfit.viewer.scene;

import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The three axes in a corner, turning with the view. */
final class AxisTriad extends Group {
    private static final double LENGTH = 28;
    private static final double INSET = 48;
    private static final List<Vector3D> AXES =
            List.of(Vector3D.Unit.PLUS_X, Vector3D.Unit.PLUS_Y, Vector3D.Unit.PLUS_Z);

    private final List<Line> lines = new ArrayList<>();
    private final List<Text> names = new ArrayList<>();

    AxisTriad() {
        for (String axis : List.of("X", "Y", "Z")) {
            lines.add(Ui.styled(new Line(), "triad-line", "along-" + axis));
            names.add(Ui.styled(new Text(axis), "triad-name", "along-" + axis));
        }
        getChildren().addAll(lines);
        getChildren().addAll(names);
        setMouseTransparent(true);
    }

    void draw(Orbit orbit) {
        setTranslateX(INSET);
        setTranslateY(orbit.height() - INSET);
        for (int index = 0; index < AXES.size(); index++) {
            double x = AXES.get(index).dot(orbit.right());
            double y = -AXES.get(index).dot(orbit.up());
            lines.get(index).setEndX(x * LENGTH);
            lines.get(index).setEndY(y * LENGTH);
            names.get(index).setX(x * (LENGTH + 9) - 4);
            names.get(index).setY(y * (LENGTH + 9) + 4);
            names.get(index).setVisible(Math.hypot(x, y) > 0.1);
        }
    }
}
