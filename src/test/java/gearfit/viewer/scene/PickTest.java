package gearfit.viewer.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.solid.Profile;
import gearfit.solid.Stack;
import gearfit.viewer.OpenWindow;
import java.util.List;
import javafx.scene.paint.Color;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class PickTest {
    @Test
    void theNearestPieceIsPickedWhereItStands() {
        OpenWindow.start();
        SceneMesh block = SceneMesh.of(
                Stack.from(0).to(10, Profile.rectangle(20, 20)).build().mesh(0.1));
        ScenePiece lower = new ScenePiece(block, Color.GRAY, ScenePiece.Look.SOLID);
        ScenePiece upper = lower.placed(AffineTransformMatrix3D.createTranslation(0, 0, 50));
        List<ScenePiece> pieces = List.of(lower, upper);

        Pick pick = Pick.nearest(pieces, Vector3D.of(2, 3, 100), Vector3D.Unit.MINUS_Z)
                .orElseThrow();

        assertThat(pick.piece()).isEqualTo(upper);
        assertThat(pick.point().distance(Vector3D.of(2, 3, 60))).isLessThan(1e-9);
        assertThat(pick.normal().getZ()).isEqualTo(1);
        assertThat(Pick.nearest(pieces, Vector3D.of(30, 3, 100), Vector3D.Unit.MINUS_Z))
                .isEmpty();
    }
}
