package gearfit.solid;

import gearfit.base.Messages;
import gearfit.solid.plane.Loops;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * Refuses to join two solids if an edge of one passes through a face of the other, which proves that they overlap. It
 * follows finite lines and arcs through exact planes and cylinders, so it shares nothing with the ray test on
 * triangles.
 */
final class JoinOverlapCheck {
    private static final int PROBES = 16;
    private static final int BISECTIONS = 40;

    private JoinOverlapCheck() {}

    /** Throws if one of the edges passes through the boundary of the other solid, which lies within the box. */
    static void refusePiercing(List<Edge> edges, LooseSurface boundary, Bounds3D box) {
        for (Edge edge : edges) {
            Curve curve = edge.curve();
            if (AxisBox.around(curve).enters(box)) {
                Vector3D[] probes = new Vector3D[PROBES + 1];
                for (int i = 0; i <= PROBES; i++) {
                    probes[i] = curve.pointAt((double) i / PROBES);
                }
                refusePiercing(curve, probes, boundary);
            }
        }
    }

    private static void refusePiercing(Curve curve, Vector3D[] probes, LooseSurface boundary) {
        for (FlatPatch flat : boundary.flats()) {
            for (Vector3D point : crossings(curve, probes, flat.plane())) {
                Vector2D inPlane = flat.plane().toPlane(point);
                if (Loops.enclose(flat.region().boundary(), inPlane)
                        && !flat.region().hasOnBoundary(inPlane)) {
                    throw overlap(point);
                }
            }
        }
        for (RoundPatches round : boundary.rounds()) {
            for (Vector3D point : crossings(curve, probes, round.cylinder())) {
                if (round.hasWithin(point)) {
                    throw overlap(point);
                }
            }
        }
    }

    private static IllegalArgumentException overlap(Vector3D point) {
        return new IllegalArgumentException(Messages.text("solid.solidsOverlapJoinNeeds", Vectors.shown(point)));
    }

    /** Where the curve goes from clearly one side of the surface to clearly the other. */
    private static List<Vector3D> crossings(Curve curve, Vector3D[] probes, Surface surface) {
        List<Vector3D> points = new ArrayList<>();
        int last = -1;
        boolean wasAbove = false;
        for (int i = 0; i <= PROBES; i++) {
            double distance = signedDistance(surface, probes[i]);
            if (!Tolerance.same(distance, 0)) {
                if (last >= 0 && wasAbove != (distance > 0)) {
                    points.add(bisect(curve, surface, (double) last / PROBES, (double) i / PROBES, wasAbove));
                }
                last = i;
                wasAbove = distance > 0;
            }
        }
        return points;
    }

    private static Vector3D bisect(Curve curve, Surface surface, double from, double to, boolean startsAbove) {
        double low = from;
        double high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if ((signedDistance(surface, curve.pointAt(middle)) > 0) == startsAbove) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return curve.pointAt(low);
    }

    private static double signedDistance(Surface surface, Vector3D point) {
        if (surface instanceof Surface.Cylinder cylinder) {
            return Vectors.length(Vectors.cross(point.subtract(cylinder.origin()), cylinder.axis()))
                    - cylinder.radius();
        }
        Surface.Plane plane = (Surface.Plane) surface;
        return Vectors.dot(point.subtract(plane.origin()), plane.normal());
    }
}
