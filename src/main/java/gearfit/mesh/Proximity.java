package gearfit.mesh;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The two closest points of two surfaces, in the frame of the first, and the triangles that they lie on. */
public record Proximity(Vector3D onFirst, Vector3D onSecond, int firstTriangle, int secondTriangle) {
    /** The closest points to within 0.002, if they are less than the limit apart. Crossing surfaces are 0 apart. */
    public static Optional<Proximity> between(Triangles first, PlacedMesh second, double limit) {
        return new DistanceSearch(first, limit).to(second);
    }

    public double distance() {
        return onFirst.distance(onSecond);
    }
}
