package gearfit.layout;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.base.Phrase;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What the machine's meshes show of themselves that could turn a result: their unit, a cut, too few digits. */
final class MeshDoubts {
    /** The smallest drive's flange is wider than a machine of this size. */
    private static final double SMALLEST_MACHINE_MM = 50;

    private static final double SMALLEST_PART_MM = 5;
    private static final double LARGEST_MACHINE_MM = 30_000;

    /** Up to this size, a mesh could just as well be a machine's part in centimetres or inches. */
    private static final double SMALL_MM = 300;

    /** From here on, the seven digits of STL are coarser than the depth that counts as touching. */
    private static final double FARTHEST_EXACT_MM = 250_000;

    /** A mesh that comes this near a drive's origin holds the drive, and so has the origin's unit. */
    private static final double HOLDS_MM = 1;

    private final Layout layout;
    private final List<Remark> ofAllDrives = new ArrayList<>();
    private final List<MachineFile> withoutUnit = new ArrayList<>();

    MeshDoubts(Layout layout) {
        this.layout = layout;
        double largest =
                layout.machine().stream().mapToDouble(MeshDoubts::size).max().orElse(0);
        double narrowestFlange = layout.drives().stream()
                .mapToDouble(placed -> placed.drive().value("a1"))
                .min()
                .orElse(0);
        boolean allSmall = largest < Math.max(SMALLEST_MACHINE_MM, narrowestFlange);
        for (MachineFile mesh : layout.machine()) {
            mesh.content()
                    .warnings()
                    .forEach(warning -> ofAllDrives.add(
                            Remark.of(Topic.MESH_INCOMPLETE, warning).at(mesh.name())));
            if (allSmall || size(mesh) < SMALLEST_PART_MM || size(mesh) > LARGEST_MACHINE_MM) {
                ofAllDrives.add(oddSize(mesh));
            } else if (!mesh.statesUnit()) {
                withoutUnit.add(mesh);
            }
        }
    }

    /** The doubts that hold whichever drive is tried, as texts. */
    List<Phrase> warnings() {
        return Remark.texts(Stream.concat(
                        ofAllDrives.stream(), layout.drives().stream().flatMap(placed -> farOut(placed).stream()))
                .toList());
    }

    /** The doubts that could turn the result for a drive of this shape at this place. */
    List<Remark> about(PlacedDrive place, DriveShape shape) {
        List<Remark> remarks = new ArrayList<>(ofAllDrives);
        farOut(place).ifPresent(remarks::add);
        boolean oneHoldsADrive = withoutUnit.stream().anyMatch(mesh -> nearestDrive(mesh) <= HOLDS_MM);
        for (MachineFile mesh : withoutUnit) {
            // A mesh in too small a unit shrinks toward the origin, and so lies far from its drives.
            if (nearestDrive(mesh) <= (oneHoldsADrive && size(mesh) >= SMALL_MM ? size(mesh) : HOLDS_MM)
                    && size(mesh) >= SMALLEST_MACHINE_MM) {
                continue;
            }
            Stream.of(LengthUnit.INCH, LengthUnit.CM, LengthUnit.M)
                    .filter(unit -> unit != LengthUnit.M || size(mesh) < SMALLEST_MACHINE_MM)
                    .filter(unit -> !new Site(
                                    place, List.of(Obstacle.of(mesh).scaled(unit.millimetres())), layout.clearanceMm())
                            .tryOut(shape, size(mesh) >= SMALLEST_MACHINE_MM)
                            .isClear())
                    .findFirst()
                    .ifPresent(unit -> remarks.add(
                            Remark.of(Topic.MESH_UNIT, Messages.phrase("layout.noStatedUnitRead", mesh.name(), unit))
                                    .at(mesh.name())));
        }
        return remarks;
    }

    private double nearestDrive(MachineFile mesh) {
        return layout.drives().stream()
                .mapToDouble(placed -> distance(mesh, placed))
                .min()
                .orElse(0);
    }

    /** From the drive's origin to the box around the mesh. */
    private static double distance(MachineFile mesh, PlacedDrive placed) {
        Bounds3D bounds = mesh.triangles().bounds();
        Vector3D origin = placed.placement().origin();
        Vector3D below = bounds.getMin().subtract(origin);
        Vector3D above = origin.subtract(bounds.getMax());
        return Vector3D.max(Vector3D.ZERO, below, above).norm();
    }

    private Optional<Remark> farOut(PlacedDrive placed) {
        double distance = placed.placement().origin().norm();
        return distance <= FARTHEST_EXACT_MM
                        || layout.machine().stream()
                                .allMatch(mesh -> OutputFile.ending(mesh.file()).equals("obj"))
                ? Optional.empty()
                : Optional.of(Remark.of(
                                Topic.MESH_FAR_OUT,
                                Messages.phrase("layout.tooFarForStl", placed.name(), distance / 1000))
                        .at(placed.name()));
    }

    private static Remark oddSize(MachineFile mesh) {
        double inFile = size(mesh) / mesh.unit().millimetres();
        List<String> others = Stream.of(LengthUnit.values())
                .filter(unit -> unit != mesh.unit())
                .map(unit -> unit + " " + Decimals.upTo(inFile * unit.millimetres(), 0) + " mm")
                .toList();
        return Remark.of(
                        mesh.statesUnit() ? Topic.STATED_UNIT : Topic.MESH_UNIT,
                        Messages.phrase(
                                "layout.mmLongWhenRead",
                                mesh.name(),
                                size(mesh),
                                mesh.unit(),
                                mesh.statesUnit()
                                        ? Messages.phrase("layout.checkItsUnit")
                                        : Messages.phrase("layout.stateItsUnit"),
                                String.join(", in ", others)))
                .at(mesh.name())
                .with("size", size(mesh), "mm");
    }

    private static double size(MachineFile mesh) {
        Vector3D diagonal = mesh.triangles().bounds().getDiagonal();
        return Math.max(diagonal.getX(), Math.max(diagonal.getY(), diagonal.getZ()));
    }
}
