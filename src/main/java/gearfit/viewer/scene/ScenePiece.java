package gearfit.viewer.scene;

import gearfit.mesh.SectionPlane;
import gearfit.solid.Body;
import gearfit.solid.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.paint.Color;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/** One mesh in the 3D view, with its colour and its place. */
public record ScenePiece(SceneMesh sceneMesh, Color colour, Look look, AffineTransformMatrix3D placement) {
    /** How a piece is drawn. */
    public enum Look {
        SOLID,
        /** Translucent, and drawn over a solid face that it shares. */
        GLASS,
        /** As glass, and its edges also show through what hides them. */
        GHOST
    }

    private static final Color CUT_FACE = Color.web("#c98f4e");

    public ScenePiece(SceneMesh sceneMesh, Color colour, Look look) {
        this(sceneMesh, colour, look, AffineTransformMatrix3D.identity());
    }

    /** A piece for each body, in the body's own colour and fine enough to look round. */
    public static List<ScenePiece> of(Part part) {
        double chordError = part.bounds().getDiagonal().norm() / 6000;
        List<ScenePiece> pieces = new ArrayList<>();
        for (Body body : part.bodies()) {
            pieces.add(new ScenePiece(
                    SceneMesh.of(body.solid().mesh(chordError)),
                    Color.web(body.colour().hex()),
                    Look.SOLID));
        }
        return pieces;
    }

    public ScenePiece painted(Color newColour, Look newLook) {
        return new ScenePiece(sceneMesh, newColour, newLook, placement);
    }

    public ScenePiece placed(AffineTransformMatrix3D newPlacement) {
        return new ScenePiece(sceneMesh, colour, look, newPlacement);
    }

    /** What the plane leaves of this piece, with the face of the cut in a colour of its own. */
    public List<ScenePiece> cutBy(SectionPlane plane) {
        if (plane.keepsAllOf(sceneMesh.mesh())) {
            return List.of(this);
        }
        if (plane.removesAllOf(sceneMesh.mesh())) {
            return List.of();
        }
        SectionPlane.Cut cut = plane.cut(sceneMesh.mesh());
        return List.of(
                new ScenePiece(SceneMesh.of(cut.surface(), cut.surfaceOutlines()), colour, look),
                new ScenePiece(SceneMesh.of(cut.face(), cut.faceOutlines()), colour.interpolate(CUT_FACE, 0.65), look));
    }

    /** The box around the pieces, if there are any. */
    public static Optional<Bounds3D> bounds(List<ScenePiece> pieces) {
        Bounds3D.Builder box = Bounds3D.builder();
        for (ScenePiece piece : pieces) {
            piece.sceneMesh
                    .bounds()
                    .ifPresent(own -> Orbit.corners(own).forEach(corner -> box.add(piece.placement.apply(corner))));
        }
        return box.hasBounds() ? Optional.of(box.build()) : Optional.empty();
    }
}
