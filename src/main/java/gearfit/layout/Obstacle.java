package gearfit.layout;

import gearfit.mesh.Triangles;
import java.util.function.Supplier;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/**
 * A mesh, a box or a drive, as something that a drive can run into.
 *
 * @param solid makes its closed mesh, for the volume of an overlap
 */
record Obstacle(
        String name, Fit.Kind kind, Triangles surface, AffineTransformMatrix3D toMachine, Supplier<Triangles> solid) {

    static Obstacle of(MachineFile mesh) {
        return new Obstacle(
                mesh.name(), Fit.Kind.MACHINE, mesh.triangles(), AffineTransformMatrix3D.identity(), mesh::triangles);
    }

    static Obstacle of(KeepOut box) {
        Triangles faces = Triangles.of(box.box());
        return new Obstacle(box.name(), Fit.Kind.BOX, faces, box.placement().transform(), () -> faces);
    }

    static Obstacle of(PlacedDrive drive, DriveShape shape) {
        return new Obstacle(
                drive.name(), Fit.Kind.DRIVE, shape.surface(), drive.placement().transform(), shape::solid);
    }

    /** Enlarged about the machine's origin. */
    Obstacle scaled(double factor) {
        return new Obstacle(name, kind, surface, toMachine.scale(factor), solid);
    }

    /** With the part of the file that a triangle belongs to: "frame.obj: guard". */
    String nameAt(int triangle) {
        String part = kind == Fit.Kind.MACHINE && surface.hasParts() ? surface.partOf(triangle) : "";
        return part.isEmpty() ? name : name + ": " + part;
    }
}
