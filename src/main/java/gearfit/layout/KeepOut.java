package gearfit.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.mesh.Triangles;
import gearfit.solid.Mesh;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A box that drives must stay out of, between two corners in the frame of its placement. */
public record KeepOut(String name, Bounds3D box, Placement placement) {
    public KeepOut {
        Vector3D size = box.getDiagonal();
        if (Math.min(size.getX(), Math.min(size.getY(), size.getZ())) <= 0) {
            throw Problem.of(Messages.text("layout.boxFlatLetMin"))
                    .as(Problem.Kind.FLAT_BOX)
                    .exception();
        }
        if (Math.max(box.getMin().norm(), box.getMax().norm()) > Placement.FARTHEST_MM) {
            throw new BadInputException(Messages.text("layout.boxReachesFartherKm"));
        }
    }

    /** Parallel to the machine's axes, between any two opposite corners. */
    public static KeepOut between(String name, Vector3D corner, Vector3D opposite) {
        return new KeepOut(name, Bounds3D.from(corner, opposite), Placement.ORIGIN);
    }

    /** In the machine's coordinates. */
    public Mesh mesh() {
        return Triangles.of(box).toMesh().transformed(placement.transform());
    }
}
