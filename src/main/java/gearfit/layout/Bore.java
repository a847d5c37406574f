package gearfit.layout;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.mesh.Hit;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Tells a bore that is too small from one that is only faceted, within the depth that a pilot is allowed. */
final class Bore {
    private static final int DIRECTIONS = 97;
    private static final double DEPTH_MM = 0.5;
    private static final double UNDERSIZE_MM = 0.2;

    private Bore() {}

    /** The corners of a faceted bore lie on its true circle, so its widest radius is its size. */
    static Optional<Phrase> tooNarrow(PlacedDrive placed, List<MachineFile> machine) {
        AffineTransformMatrix3D frame = placed.placement().transform();
        Vector3D centre = frame.apply(Vector3D.of(0, 0, DEPTH_MM));
        double pilot = placed.drive().value("b1");
        double widest = 0;
        for (int step = 0; step < DIRECTIONS && widest < pilot - UNDERSIZE_MM; step++) {
            double angle = 2 * Math.PI * (step + 0.01) / DIRECTIONS;
            Vector3D outward = frame.applyVector(Vector3D.of(Math.cos(angle), Math.sin(angle), 0));
            double radius = machine.stream()
                    .flatMap(mesh -> Hit.first(mesh.triangles(), centre, outward).stream())
                    .mapToDouble(hit -> hit.point().distance(centre))
                    .min()
                    .orElse(pilot);
            widest = Math.max(widest, 2 * radius);
        }
        return widest >= pilot - UNDERSIZE_MM
                ? Optional.empty()
                : Optional.of(Phrase.of(
                        "The bore measures only Ø{} mm in the mesh, and the pilot needs Ø{} mm.",
                        "Die Bohrung misst im Netz nur Ø{} mm, der Passrand braucht Ø{} mm.",
                        Phrase.number(Decimals.upTo(widest, 1)),
                        pilot));
    }
}
