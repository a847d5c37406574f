package gearfit.layout;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.shape.DriveModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What casts doubt on a layout's result without being an error. */
final class LayoutWarnings {
    /** The smallest drive's flange is wider than a machine of this size. */
    private static final double SMALLEST_MACHINE_MM = 50;

    private static final double SMALLEST_PART_MM = 5;
    private static final double LARGEST_MACHINE_MM = 30_000;

    /** From here on, the seven digits of STL are coarser than the depth that counts as touching. */
    private static final double FARTHEST_EXACT_MM = 250_000;

    private LayoutWarnings() {}

    static List<Phrase> of(Layout layout) {
        List<Phrase> warnings = new ArrayList<>(ofMachine(layout));
        for (PlacedDrive placed : layout.drives()) {
            DriveModel.of(placed.drive())
                    .warnings()
                    .forEach(warning -> warnings.add(Phrase.of("{}: {}", "{}: {}", placed.name(), warning)));
        }
        return warnings;
    }

    static List<Phrase> ofMachine(Layout layout) {
        List<Phrase> warnings = new ArrayList<>();
        double largest = layout.machine().stream()
                .mapToDouble(LayoutWarnings::size)
                .max()
                .orElse(0);
        double narrowestFlange = layout.drives().stream()
                .mapToDouble(placed -> placed.drive().value("a1"))
                .min()
                .orElse(0);
        boolean allSmall = largest < Math.max(SMALLEST_MACHINE_MM, narrowestFlange);
        for (MachineFile mesh : layout.machine()) {
            warnings.addAll(mesh.content().warnings());
            if (allSmall || size(mesh) < SMALLEST_PART_MM || size(mesh) > LARGEST_MACHINE_MM) {
                warnings.add(wrongUnit(mesh));
            }
        }
        for (PlacedDrive placed : layout.drives()) {
            if (placed.placement().origin().norm() > FARTHEST_EXACT_MM
                    && !layout.machine().isEmpty()) {
                warnings.add(Phrase.of(
                        "{} is {} m from the origin, where an STL is not exact to 0.1 mm. Export nearer the origin.",
                        "{} liegt {} m vom Ursprung; dort ist ein STL nicht auf 0,1 mm genau. Näher am Ursprung"
                                + " exportieren.",
                        placed.name(),
                        placed.placement().origin().norm() / 1000));
            }
        }
        return warnings;
    }

    private static Phrase wrongUnit(MachineFile mesh) {
        double inFile = size(mesh) / mesh.unit().millimetres();
        List<String> others = Stream.of(LengthUnit.values())
                .filter(unit -> unit != mesh.unit())
                .map(unit -> unit + " " + Decimals.upTo(inFile * unit.millimetres(), 0) + " mm")
                .toList();
        return Phrase.of(
                "{} is {} mm long when read in {}. Check its unit (in {}).",
                "{} ist {} mm lang, wenn in {} gelesen. Einheit prüfen (in {}).",
                mesh.name(),
                size(mesh),
                mesh.unit(),
                String.join(", in ", others));
    }

    private static double size(MachineFile mesh) {
        Vector3D diagonal = mesh.triangles().bounds().getDiagonal();
        return Math.max(diagonal.getX(), Math.max(diagonal.getY(), diagonal.getZ()));
    }
}
