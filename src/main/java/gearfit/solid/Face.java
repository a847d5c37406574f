package gearfit.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A connected piece of a surface. The first loop is its outline, the others are holes in it. Seen from outside the
 * solid, the face lies to the left of every loop. A closed cylinder's outline runs along its seam twice.
 */
public record Face(Surface surface, List<List<Side>> loops) {
    /** An edge as a loop passes it: from its start to its end if {@code forward}. */
    public record Side(Edge edge, boolean forward) {
        int fromVertex() {
            return forward ? edge.startVertex() : edge.endVertex();
        }
    }

    /** The sides of all loops. */
    public List<Side> sides() {
        List<Side> sides = new ArrayList<>();
        for (List<Side> loop : loops) {
            sides.addAll(loop);
        }
        return sides;
    }

    /** The lines along which a cylindrical face turns away from a viewer who looks in the given direction. */
    public List<Curve.Line> silhouettes(Vector3D view) {
        List<Curve.Line> lines = new ArrayList<>();
        if (surface instanceof Surface.Cylinder cylinder && !Tolerance.parallel(cylinder.axis(), Vectors.unit(view))) {
            Vector3D sideways = Vectors.cross(cylinder.axis(), view);
            double angle = Vectors.angle(cylinder.axis(), cylinder.xAxis(), sideways);
            addRulings(cylinder, angle, lines);
            addRulings(cylinder, angle + Math.PI, lines);
        }
        return lines;
    }

    private void addRulings(Surface.Cylinder cylinder, double angle, List<Curve.Line> lines) {
        // Probing just beside the angle counts two arcs that meet there once.
        Vector3D probe = Vectors.turned(cylinder.axis(), cylinder.xAxis(), angle + Tolerance.LENGTH);
        List<Double> heights = new ArrayList<>();
        for (Side side : sides()) {
            if (side.edge().curve() instanceof Curve.Arc arc && arc.fractionToward(probe) <= 1) {
                heights.add(cylinder.heightOf(arc.centre()));
            }
        }
        Collections.sort(heights);
        for (int i = 0; i + 1 < heights.size(); i += 2) {
            lines.add(new Curve.Line(
                    cylinder.pointAt(angle, heights.get(i)), cylinder.pointAt(angle, heights.get(i + 1))));
        }
    }

    /** This face's share of the volume of its shell: a third of the flux of the position vector through it. */
    double volumeTerm() {
        double flux = 0;
        for (Side side : sides()) {
            Curve curve = side.edge().curve();
            flux += (side.forward() ? 1 : -1)
                    * (surface instanceof Surface.Plane plane
                            ? flux(plane, curve)
                            : flux((Surface.Cylinder) surface, curve));
        }
        return flux / 3;
    }

    private static double flux(Surface.Plane plane, Curve curve) {
        double twiceArea;
        if (curve instanceof Curve.Arc arc) {
            twiceArea = Vectors.dot(plane.normal(), arc.axis()) * arc.radius() * arc.radius() * arc.sweep()
                    + Vectors.dot(
                            plane.normal(),
                            Vectors.cross(arc.centre(), arc.end().subtract(arc.start())));
        } else {
            twiceArea = Vectors.dot(plane.normal(), Vectors.cross(curve.start(), curve.end()));
        }
        return twiceArea / 2 * Vectors.dot(plane.normal(), plane.origin());
    }

    /** By Green's theorem only the arcs count, each with the strip between it and height zero. */
    private static double flux(Surface.Cylinder cylinder, Curve curve) {
        if (!(curve instanceof Curve.Arc arc)) {
            return 0;
        }
        double turn = Vectors.dot(arc.axis(), cylinder.axis()) * arc.sweep();
        Vector3D across = Vectors.cross(arc.end().subtract(arc.start()), cylinder.axis());
        return -cylinder.heightOf(arc.centre())
                * (arc.radius() * arc.radius() * turn + Vectors.dot(cylinder.origin(), across));
    }
}
