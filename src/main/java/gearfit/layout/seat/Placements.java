package gearfit.layout.seat;

import gearfit.layout.Placement;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Turns a drive on its seat. */
public final class Placements {
    private Placements() {}

    /** Turned by 90° about the shaft. */
    public static Placement quarterTurned(Placement placement) {
        Vector3D up = placement.axis().normalize().cross(placement.up().normalize());
        return new Placement(placement.origin(), placement.axis(), rounded(up, 9));
    }

    /** With the shaft pointing the other way. */
    public static Placement flipped(Placement placement) {
        // Negating would give -0, which a file would show.
        return new Placement(placement.origin(), Vector3D.ZERO.subtract(placement.axis()), placement.up());
    }

    /** Drops the noise of arithmetic and of a mesh's single precision. Adding 0 turns -0 into 0. */
    static Vector3D rounded(Vector3D vector, int decimals) {
        double steps = Math.pow(10, decimals);
        return Vector3D.of(Arrays.stream(vector.toArray())
                .map(value -> Math.rint(value * steps) / steps + 0.0)
                .toArray());
    }
}
