package gearfit.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The exact course of an edge. */
public sealed interface Curve {
    Vector3D start();

    Vector3D end();

    /** The point at a fraction of the length, from 0 at the start to 1 at the end. */
    Vector3D pointAt(double fraction);

    /** A straight edge. */
    record Line(Vector3D start, Vector3D end) implements Curve {
        @Override
        public Vector3D pointAt(double fraction) {
            return start.add(fraction, end.subtract(start));
        }
    }

    /** Runs counter-clockwise about the unit axis through {@code sweep} radians. A circle ends where it starts. */
    record Arc(Vector3D centre, Vector3D axis, double radius, Vector3D start, Vector3D end, double sweep)
            implements Curve {
        @Override
        public Vector3D pointAt(double fraction) {
            return centre.add(Vectors.turned(axis, start.subtract(centre), fraction * sweep));
        }

        /** The fraction at which the arc's circle passes a direction from its centre; over 1 if beyond the arc. */
        public double fractionToward(Vector3D direction) {
            return Vectors.angle(axis, start.subtract(centre), direction) / sweep;
        }

        /** The points of the arc at which its circle reaches farthest along or against X, Y or Z. */
        public List<Vector3D> extremes() {
            List<Vector3D> extremes = new ArrayList<>();
            for (Vector3D direction : List.of(Vectors.X, Vectors.Y, Vectors.Z)) {
                if (!Tolerance.parallel(direction, axis)) {
                    Vector3D outward = Vectors.unit(Vectors.cross(axis, Vectors.cross(direction, axis)));
                    for (Vector3D side : List.of(outward, outward.negate())) {
                        if (sweep == Tolerance.TURN || fractionToward(side) <= 1) {
                            extremes.add(centre.add(radius, side));
                        }
                    }
                }
            }
            return extremes;
        }
    }
}
