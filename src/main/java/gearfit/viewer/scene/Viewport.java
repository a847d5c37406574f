package gearfit.viewer.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The 3D view. Drag to turn; drag with the middle or right button, or with Shift, to pan; scroll to zoom. */
public final class Viewport extends Pane {
    private static final double DEGREES_PER_PIXEL = 0.4;
    private static final double ZOOM_PER_SCROLLED_PIXEL = 1.004;
    private static final double MARGIN_PIXELS = 36;

    private final Optional<LitScene> litScene = hasThreeD() ? Optional.of(new LitScene()) : Optional.empty();
    private final MarkingLayer markings = new MarkingLayer();
    private final AxisTriad triad = new AxisTriad();
    private final BooleanProperty perspective = new SimpleBooleanProperty();
    private final BooleanProperty zUp = new SimpleBooleanProperty();
    private final ObjectProperty<List<ScenePiece>> pieces = new SimpleObjectProperty<>(List.of());
    private Optional<Bounds3D> bounds = Optional.empty();
    private Orbit orbit = Orbit.START;
    private Point2D dragged = Point2D.ZERO;
    private Consumer<Point2D> clicked = unused -> {};

    /** Until the user zooms or pans, the model is kept fitted. */
    private boolean fitting = true;

    public Viewport(String id) {
        setId(id);
        getStyleClass().add("viewport-3d");
        setMinSize(200, 120);
        setPrefSize(600, 400);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        markings.setClip(clip);
        litScene.ifPresent(present -> getChildren().addAll(present.node(), markings, triad));
        getChildren().forEach(child -> child.setManaged(false));
        for (ObservableValue<?> setting : List.of(layoutBoundsProperty(), perspective, zUp)) {
            setting.subscribe(
                    (before, now) -> turnTo(orbit.with(perspective.get(), zUp.get(), getWidth(), getHeight())));
        }
        setOnMousePressed(event -> {
            requestFocus();
            dragged = new Point2D(event.getX(), event.getY());
        });
        setOnMouseDragged(this::drag);
        setOnMouseClicked(this::click);
        setOnScroll(event -> zoom(Math.pow(ZOOM_PER_SCROLLED_PIXEL, event.getDeltaY()), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    public static boolean hasThreeD() {
        return Platform.isSupported(ConditionalFeature.SCENE3D);
    }

    public BooleanProperty perspective() {
        return perspective;
    }

    public BooleanProperty zUp() {
        return zUp;
    }

    public ObservableValue<List<ScenePiece>> pieces() {
        return pieces;
    }

    public Orbit orbit() {
        return orbit;
    }

    /** Keeps the camera still, so that a change can be seen, unless a fitted model has grown out of the picture. */
    public void show(List<ScenePiece> shown) {
        bounds = ScenePiece.bounds(shown);
        litScene.ifPresent(present -> present.show(shown));
        if (fitting && bounds.isPresent() && !orbit.shows(bounds.get())) {
            fit();
        } else {
            look(orbit);
        }
        pieces.set(List.copyOf(shown));
    }

    public void mark(List<Marking> shown) {
        markings.show(shown);
        look(orbit);
    }

    public void fit() {
        fitting = true;
        turnTo(orbit);
    }

    /** Fits, unless the user has chosen a part to look at. */
    public void refit() {
        turnTo(orbit);
    }

    /** Looks closely at a part of what is shown. */
    public void closeIn(Bounds3D part) {
        fitting = false;
        look(orbit.fitted(part, 3 * MARGIN_PIXELS));
    }

    public void lookFrom(StandardView view) {
        fitting = true;
        turnTo(orbit.from(view));
    }

    /** Tells of each click, with the nearest piece under it. */
    public void setOnPicked(Consumer<Pick> picked) {
        clicked = at -> {
            Vector3D under = orbit.under(at.getX(), at.getY());
            Vector3D origin = orbit.perspective() ? orbit.eye() : under.add(reach(), orbit.toEye());
            Pick.nearest(pieces.get(), origin, origin.directionTo(under)).ifPresent(picked);
        };
    }

    @Override
    protected void layoutChildren() {
        markings.resize(getWidth(), getHeight());
    }

    private void drag(MouseEvent event) {
        if (event.isStillSincePress()) {
            return;
        }
        Point2D by = new Point2D(event.getX(), event.getY()).subtract(dragged);
        dragged = dragged.add(by);
        if (event.isPrimaryButtonDown() && !event.isShiftDown()) {
            look(orbit.turned(-by.getX() * DEGREES_PER_PIXEL, by.getY() * DEGREES_PER_PIXEL));
        } else {
            fitting = false;
            look(orbit.panned(by.getX(), by.getY()));
        }
    }

    private void click(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress()) {
            return;
        }
        if (event.getClickCount() == 2) {
            fit();
        } else {
            clicked.accept(new Point2D(event.getX(), event.getY()));
        }
    }

    private void zoom(double factor, double x, double y) {
        fitting = false;
        look(orbit.zoomed(factor, x, y));
    }

    private void turnTo(Orbit next) {
        look(fitting && bounds.isPresent() ? next.fitted(bounds.get(), MARGIN_PIXELS + 0.7 * markings.margin()) : next);
    }

    private void look(Orbit next) {
        orbit = next;
        litScene.ifPresent(present -> present.look(next, reach()));
        triad.draw(next);
        markings.setVisible(bounds.isPresent());
        bounds.ifPresent(box -> markings.draw(next, box));
    }

    private double reach() {
        return bounds.map(box -> box.getCentroid().distance(orbit.target())
                                + box.getDiagonal().norm())
                        .orElse(0.0)
                + 1;
    }
}
