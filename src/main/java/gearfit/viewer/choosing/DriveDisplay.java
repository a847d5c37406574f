package gearfit.viewer.choosing;

import gearfit.Gearfit;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveChoices;
import gearfit.catalogue.DriveOptions;
import gearfit.mesh.SectionPlane;
import gearfit.viewer.kit.Failures;
import gearfit.viewer.kit.LatestOnlyWorker;
import gearfit.viewer.kit.WindowServices;
import gearfit.viewer.scene.ScenePiece;
import gearfit.viewer.scene.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The chosen drive and how it is shown. The viewport follows each change; the solids are built off the UI thread. */
public final class DriveDisplay {
    private static final Color ENVELOPE = Color.web("#3f8fe0");
    private static final Color COMPARED = Color.web("#a05cf0");

    private final WindowServices services;
    private final DriveChoices choices;
    private final Viewport viewport = new Viewport("drive-view");
    private final LatestOnlyWorker builder = new LatestOnlyWorker();
    private final ObjectProperty<Drive> drive;
    private final ObjectProperty<Optional<Drive>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Drive>> compared = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<SectionPlane>> section = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty envelope = new SimpleBooleanProperty();
    private final BooleanProperty mainDimensions = new SimpleBooleanProperty(true);
    private final DoubleProperty clearance = new SimpleDoubleProperty();
    private final StringProperty failure = new SimpleStringProperty("");

    public DriveDisplay(WindowServices services, Drive first) {
        this.services = services;
        this.choices = new DriveChoices(services.gearfit().catalogue());
        this.drive = new SimpleObjectProperty<>(choices.equippedLike(first, first));
        envelope.set(first.options().envelope());
        clearance.set(first.options().clearance());
        for (ObservableValue<?> source : List.of(drive, compared, section, envelope, clearance)) {
            source.subscribe((before, now) -> rebuild());
        }
        rebuild();
    }

    public Viewport viewport() {
        return viewport;
    }

    /** Always at standard detail. */
    public ObservableValue<Drive> drive() {
        return drive;
    }

    public void choose(Drive chosen) {
        drive.set(choices.equippedLike(chosen, chosen));
    }

    /** The drive whose model is in the viewport; it lags a moment behind the chosen one. */
    public ObservableValue<Optional<Drive>> shown() {
        return shown;
    }

    public BooleanProperty envelope() {
        return envelope;
    }

    public BooleanProperty mainDimensions() {
        return mainDimensions;
    }

    /** The chosen drive's envelope, with the clearance that is set. */
    public Drive envelopeDrive() {
        return drive.get().with(DriveOptions.standard().withEnvelope(true).withClearance(clearance.get()));
    }

    public DriveChoices choices() {
        return choices;
    }

    public void toggleSection() {
        boolean rightAngle = drive.get().gearUnit().isRightAngle();
        SectionPlane throughAxis = new SectionPlane(rightAngle ? Vector3D.Unit.PLUS_Y : Vector3D.Unit.PLUS_X, 0);
        section.set(section.get().isPresent() ? Optional.empty() : Optional.of(throughAxis));
    }

    public void retryIfFailed() {
        if (!failure.get().isEmpty()) {
            rebuild();
        }
    }

    Gearfit gearfit() {
        return services.gearfit();
    }

    ObjectProperty<Optional<Drive>> compared() {
        return compared;
    }

    ObjectProperty<Optional<SectionPlane>> section() {
        return section;
    }

    DoubleProperty clearance() {
        return clearance;
    }

    /** Why there is no model; empty if there is one. */
    ObservableValue<String> failure() {
        return failure;
    }

    private void rebuild() {
        Drive wanted = drive.get();
        Optional<Drive> around = envelope.get() ? Optional.of(envelopeDrive()) : Optional.empty();
        Optional<Drive> other = compared.get();
        Optional<SectionPlane> plane = section.get();
        builder.compute(
                () -> {
                    List<ScenePiece> pieces = new ArrayList<>();
                    for (ScenePiece piece : pieces(wanted)) {
                        pieces.addAll(plane.map(piece::cutBy).orElse(List.of(piece)));
                    }
                    other.ifPresent(each ->
                            pieces(each).forEach(piece -> pieces.add(piece.painted(COMPARED, ScenePiece.Look.GHOST))));
                    around.ifPresent(each ->
                            pieces(each).forEach(piece -> pieces.add(piece.painted(ENVELOPE, ScenePiece.Look.GLASS))));
                    return pieces;
                },
                pieces -> present(wanted, pieces),
                cause -> {
                    viewport.show(List.of());
                    shown.set(Optional.empty());
                    failure.set(String.join("\n", Failures.explain(cause)));
                });
    }

    private void present(Drive built, List<ScenePiece> pieces) {
        boolean sameFrame = shown.get()
                .filter(before -> before.gearUnit().equals(built.gearUnit())
                        && before.motor().equals(built.motor()))
                .isPresent();
        failure.set("");
        viewport.show(pieces);
        shown.set(Optional.of(built));
        if (!sameFrame) {
            viewport.fit();
        }
    }

    private List<ScenePiece> pieces(Drive of) {
        return ScenePiece.of(services.gearfit().model(of).part());
    }
}
