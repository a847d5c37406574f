package gearfit.viewer.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The piece under a click, the point on it, and the normal there on the side of the eye. */
public record Pick(ScenePiece piece, Vector3D point, Vector3D normal) {
    static Optional<Pick> nearest(List<ScenePiece> pieces, Vector3D eye, Vector3D direction) {
        return pieces.stream()
                .flatMap(piece -> on(piece, eye, direction).stream())
                .min(Comparator.comparingDouble(pick -> pick.point.distance(eye)));
    }

    private static Optional<Pick> on(ScenePiece piece, Vector3D eye, Vector3D direction) {
        AffineTransformMatrix3D toWorld = piece.placement();
        AffineTransformMatrix3D toLocal = toWorld.inverse();
        return piece.sceneMesh()
                .firstHit(toLocal.apply(eye), toLocal.applyVector(direction))
                .map(hit -> new Pick(piece, toWorld.apply(hit.point()), toWorld.applyVector(hit.normal())));
    }
}
