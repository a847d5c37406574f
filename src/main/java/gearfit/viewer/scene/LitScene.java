package gearfit.viewer.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DepthTest;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.ParallelCamera;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import javafx.scene.transform.MatrixType;
import javafx.scene.transform.Scale;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** JavaFX's 3D scene with its lights and cameras, which draws the pieces. Needs a system with 3D. */
final class LitScene {
    /** How far edges and glass are moved toward the eye, in pixels, so that the faces under them do not flicker through. */
    private static final double LIFT = 1.5;

    private static final double GLASS_OPACITY = 0.28;

    private final Group solids = new Group();
    private final Group lifted = new Group();
    private final DirectionalLight key = new DirectionalLight(Color.gray(0.85));
    private final DirectionalLight fill = new DirectionalLight(Color.gray(0.4));
    private final ParallelCamera parallel = new ParallelCamera();
    private final PerspectiveCamera perspective = new PerspectiveCamera(true);
    private final Map<Color, PhongMaterial> inks = new HashMap<>();
    private final SubScene scene;

    LitScene() {
        Group root = new Group(new AmbientLight(Color.gray(0.42)), key, fill, solids, lifted, parallel, perspective);
        scene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
        scene.setMouseTransparent(true);
        perspective.setFieldOfView(Orbit.FIELD_OF_VIEW);
    }

    SubScene node() {
        return scene;
    }

    void show(List<ScenePiece> pieces) {
        List<MeshView> opaque = new ArrayList<>();
        List<MeshView> edges = new ArrayList<>();
        List<MeshView> glass = new ArrayList<>();
        for (ScenePiece piece : pieces) {
            (piece.look() == ScenePiece.Look.SOLID ? opaque : glass).add(faces(piece));
            edges.add(edges(piece));
        }
        solids.getChildren().setAll(opaque);
        lifted.getChildren().setAll(edges);
        lifted.getChildren().addAll(glass);
    }

    /** The reach is how far from the target anything lies. */
    void look(Orbit orbit, double reach) {
        scene.setWidth(orbit.width());
        scene.setHeight(orbit.height());
        Vector3D right = orbit.right();
        Vector3D down = orbit.up().negate();
        Vector3D away = orbit.toEye().negate();
        key.setDirection(point(away.add(0.45, right).add(0.9, down)));
        fill.setDirection(point(away.multiply(0.5).add(-1, right).add(-0.15, down)));
        double lift = LIFT * orbit.scale();
        if (orbit.perspective()) {
            perspective
                    .getTransforms()
                    .setAll(affine(AffineTransformMatrix3D.fromColumnVectors(right, down, away, orbit.eye())));
            perspective.setNearClip(Math.max(orbit.distance() - reach, orbit.distance() / 100));
            perspective.setFarClip(orbit.distance() + reach);
            double shrink = 1 - lift / orbit.distance();
            Vector3D eye = orbit.eye();
            lifted.getTransforms().setAll(new Scale(shrink, shrink, shrink, eye.getX(), eye.getY(), eye.getZ()));
        } else {
            // A parallel camera works in pixels, and sees as deep as the picture is large.
            double depth = 2 * (reach + lift) / Math.max(orbit.width(), orbit.height());
            parallel.getTransforms()
                    .setAll(affine(AffineTransformMatrix3D.fromColumnVectors(
                            right.multiply(orbit.scale()),
                            down.multiply(orbit.scale()),
                            away.multiply(Math.max(depth, orbit.scale())),
                            orbit.under(0, 0))));
            lifted.getTransforms().setAll(affine(AffineTransformMatrix3D.createTranslation(away.multiply(-lift))));
        }
        scene.setCamera(orbit.perspective() ? perspective : parallel);
    }

    private static MeshView faces(ScenePiece piece) {
        boolean solid = piece.look() == ScenePiece.Look.SOLID;
        // Black paint is shown lighter, or no shading could be seen on it.
        Color colour = piece.colour().interpolate(Color.WHITE, 0.1);
        // JavaFX blends 3D as if the colour were already multiplied by its opacity.
        PhongMaterial material =
                new PhongMaterial(solid ? colour : colour.deriveColor(0, 1, GLASS_OPACITY, GLASS_OPACITY));
        if (solid) {
            material.setSpecularColor(Color.gray(0.16));
            material.setSpecularPower(22);
        }
        MeshView view = view(piece.sceneMesh().faces(), piece, material);
        view.setCullFace(solid ? CullFace.NONE : CullFace.BACK);
        return view;
    }

    private MeshView edges(ScenePiece piece) {
        Color colour = piece.colour();
        Color ink = piece.look() == ScenePiece.Look.SOLID ? colour.interpolate(Color.BLACK, 0.8) : colour.darker();
        MeshView view = view(piece.sceneMesh().edges(), piece, inks.computeIfAbsent(ink, LitScene::unlit));
        view.setDrawMode(DrawMode.LINE);
        view.setCullFace(CullFace.NONE);
        view.setDepthTest(piece.look() == ScenePiece.Look.GHOST ? DepthTest.DISABLE : DepthTest.INHERIT);
        return view;
    }

    private static MeshView view(TriangleMesh mesh, ScenePiece piece, PhongMaterial material) {
        MeshView view = new MeshView(mesh);
        view.setMaterial(material);
        view.getTransforms().add(affine(piece.placement()));
        return view;
    }

    private static PhongMaterial unlit(Color colour) {
        WritableImage glow = new WritableImage(1, 1);
        glow.getPixelWriter().setColor(0, 0, colour);
        PhongMaterial material = new PhongMaterial(Color.BLACK);
        material.setSelfIlluminationMap(glow);
        return material;
    }

    private static Affine affine(AffineTransformMatrix3D matrix) {
        return new Affine(matrix.toArray(), MatrixType.MT_3D_3x4, 0);
    }

    private static Point3D point(Vector3D vector) {
        return new Point3D(vector.getX(), vector.getY(), vector.getZ()).normalize();
    }
}
