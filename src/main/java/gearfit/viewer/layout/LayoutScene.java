package gearfit.viewer.layout;

import gearfit.Gearfit;
import gearfit.input.Problems;
import gearfit.layout.DriveReport;
import gearfit.layout.Fit;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.layout.MachineFile;
import gearfit.layout.PlacedDrive;
import gearfit.layout.Status;
import gearfit.mesh.Triangles;
import gearfit.shape.DriveModel;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.scene.Marking;
import gearfit.viewer.scene.SceneMesh;
import gearfit.viewer.scene.ScenePiece;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The pieces and markings that show a layout. Meshes are prepared once, on any thread. */
final class LayoutScene {
    static final Color COLLIDING = Color.web("#e5231b");

    private static final Color TOO_CLOSE = Color.web("#e09a00");
    private static final Color SELECTED = Color.web("#2f7fe0");
    private static final Color MACHINE = Color.web("#9aa5b1");
    private static final Color BOX = Color.web("#e0a030");
    private static final Color CABLE = Color.web("#3aa7a0");

    /** A layout's shapes, before any result colours them. A drive's pieces stand at its place. */
    record Shapes(List<SceneMesh> machine, List<ScenePiece> spaces, List<List<ScenePiece>> drives) {
        static final Shapes NONE = new Shapes(List.of(), List.of(), List.of());

        /** The position of the drive that a shown piece belongs to, whatever colour it was given. */
        OptionalInt driveOf(ScenePiece shown) {
            return IntStream.range(0, drives.size())
                    .filter(index -> drives.get(index).stream()
                            .anyMatch(piece -> piece.placement().equals(shown.placement())
                                    && piece.sceneMesh().equals(shown.sceneMesh())))
                    .findFirst();
        }
    }

    private final Gearfit gearfit;
    private final Map<MachineFile, SceneMesh> meshes = new ConcurrentHashMap<>();
    private final Map<String, List<ScenePiece>> models = new ConcurrentHashMap<>();

    LayoutScene(Gearfit gearfit) {
        this.gearfit = gearfit;
    }

    /** A mesh that cannot be read is left out; the check reports it. */
    Shapes shapes(Layout layout) {
        List<SceneMesh> machine = new ArrayList<>();
        for (MachineFile mesh : layout.machine()) {
            new Problems().check(() -> machine.add(sceneMesh(mesh)));
        }
        List<ScenePiece> spaces = new ArrayList<>();
        layout.boxes().forEach(box -> spaces.add(new ScenePiece(SceneMesh.of(box.mesh()), BOX, ScenePiece.Look.GLASS)));
        List<List<ScenePiece>> drives = new ArrayList<>();
        for (PlacedDrive placed : layout.drives()) {
            DriveModel model = gearfit.model(placed.drive());
            AffineTransformMatrix3D place = placed.placement().transform();
            drives.add(models.computeIfAbsent(placed.drive().label(), label -> ScenePiece.of(model.part())).stream()
                    .map(piece -> piece.placed(place))
                    .toList());
            if (placed.cableSpaceMm() > 0) {
                Triangles cable = Triangles.of(model.cableSpace(placed.cableSpaceMm()));
                spaces.add(new ScenePiece(SceneMesh.of(cable), CABLE, ScenePiece.Look.GLASS, place));
            }
        }
        return new Shapes(machine, spaces, drives);
    }

    SceneMesh sceneMesh(MachineFile mesh) {
        SceneMesh sceneMesh = meshes.get(mesh);
        if (sceneMesh == null) {
            // Not inside the map, whose lock would then hold up the UI thread.
            sceneMesh = SceneMesh.of(mesh.triangles());
            meshes.put(mesh, sceneMesh);
        }
        return sceneMesh;
    }

    void forgetAllBut(Layout layout) {
        meshes.keySet().retainAll(layout.machine());
        models.keySet()
                .retainAll(layout.drives().stream()
                        .map(placed -> placed.drive().label())
                        .toList());
    }

    static List<ScenePiece> pieces(Shapes shapes, Optional<LayoutReport> report, int selected, boolean seeThrough) {
        List<ScenePiece> pieces = new ArrayList<>();
        for (int index = 0; index < shapes.drives.size(); index++) {
            Status status =
                    report.isPresent() ? report.get().drives().get(index).status() : Status.OK;
            for (ScenePiece piece : shapes.drives.get(index)) {
                Color colour = switch (status) {
                    case MISFIT, COLLISION -> piece.colour().interpolate(COLLIDING, 0.85);
                    case UNVERIFIED, TOO_CLOSE -> piece.colour().interpolate(TOO_CLOSE, 0.7);
                    case OK -> piece.colour().interpolate(SELECTED, index == selected ? 0.35 : 0);
                };
                pieces.add(piece.painted(colour, ScenePiece.Look.SOLID));
            }
        }
        pieces.addAll(shapes.spaces);
        shapes.machine.forEach(mesh ->
                pieces.add(new ScenePiece(mesh, MACHINE, seeThrough ? ScenePiece.Look.GLASS : ScenePiece.Look.SOLID)));
        return pieces;
    }

    static List<Marking> markings(LayoutReport report, Ui ui) {
        List<Marking> markings = new ArrayList<>();
        for (DriveReport drive : report.drives()) {
            Fit fit = drive.fit();
            for (Fit.Collision collision : fit.collisions()) {
                String text = drive.name() + ": " + ui.text(Status.COLLISION.label());
                markings.add(Marking.spots(text, List.of(collision.spot().point()), List.of("fail")));
            }
            fit.inCableSpace()
                    .ifPresent(intruder -> markings.add(Marking.spots(
                            ui.text("viewer.inTheCableSpace"), List.of(intruder.point()), List.of("warning"))));
            fit.gap()
                    .filter(gap -> fit.collisions().isEmpty())
                    .ifPresent(gap -> markings.add(Marking.line(
                            drive.name() + ": " + ui.exact(gap.millimetres()) + " mm",
                            gap.from().point(),
                            gap.to(),
                            Vector3D.ZERO,
                            fit.status() != Status.TOO_CLOSE
                                    ? List.of(Marking.CHOSEN)
                                    : List.of(Marking.CHOSEN, "warning"))));
        }
        return markings;
    }
}
