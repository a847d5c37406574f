package gearfit.solid;

import gearfit.base.Messages;
import gearfit.solid.plane.ArcSegment;
import gearfit.solid.plane.Loops;
import gearfit.solid.plane.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Turns loose patches into faces that share vertices and edges. It cuts the border of each patch at the vertices on it,
 * and pairs each piece with that of the neighbouring patch.
 */
final class Sewing {
    private final VertexPool vertices = new VertexPool();
    private final List<Outline> outlines = new ArrayList<>();
    private final List<Stitch> stitches = new ArrayList<>();
    private final List<List<Stitch>> stitchesByLowerVertex = new ArrayList<>();

    /** A face before it is sewn. */
    private record Outline(Surface surface, List<List<Curve>> loops) {}

    /** A stitch as one face passes it. */
    private record Pass(Stitch stitch, boolean forward) {}

    /** An edge in the making. It runs the way of the first face that passed it. */
    private static final class Stitch {
        final int index;
        final int from;
        final int to;
        final Curve curve;
        final Surface left;

        @Nullable
        Surface right;

        Stitch(int index, int from, int to, Curve curve, Surface left) {
            this.index = index;
            this.from = from;
            this.to = to;
            this.curve = curve;
            this.left = left;
        }
    }

    private Sewing() {}

    static Topology sew(LooseSurface boundary) {
        Sewing sewing = new Sewing();
        for (FlatPatch flat : boundary.flats()) {
            sewing.addFaces(flat.plane(), flat.region());
        }
        for (RoundPatches round : boundary.rounds()) {
            for (Profile unrolled : Unrolling.of(round)) {
                sewing.addFaces(round.cylinder(), unrolled);
            }
        }
        for (Vector3D point : boundary.touchPoints()) {
            sewing.vertices.add(point);
        }
        return sewing.topology();
    }

    private void addFaces(Surface surface, Profile region) {
        boolean inward = surface instanceof Surface.Cylinder cylinder && cylinder.hole();
        for (List<List<Segment>> island : region.islands()) {
            List<List<Curve>> loops = new ArrayList<>(island.size());
            for (List<Segment> loop : island) {
                List<Curve> curves = new ArrayList<>(loop.size());
                for (Segment segment : inward ? Loops.reversed(loop) : loop) {
                    Curve curve = surface instanceof Surface.Plane plane
                            ? lifted(plane, segment)
                            : rolled((Surface.Cylinder) surface, segment);
                    curves.add(curve);
                    // A circle in a plane takes its vertex from the seam of its cylinder.
                    if (!(segment instanceof ArcSegment arc && arc.isCircle())) {
                        vertices.add(curve.start());
                    }
                }
                loops.add(curves);
            }
            outlines.add(new Outline(surface, loops));
        }
    }

    private static Curve lifted(Surface.Plane plane, Segment segment) {
        Vector3D start = plane.toSpace(segment.start);
        Vector3D end = plane.toSpace(segment.end);
        if (segment instanceof ArcSegment arc) {
            Vector3D axis = plane.normal().multiply(Math.signum(arc.sweep));
            return new Curve.Arc(plane.toSpace(arc.centre), axis, arc.radius, start, end, Math.abs(arc.sweep));
        }
        return new Curve.Line(start, end);
    }

    private static Curve rolled(Surface.Cylinder cylinder, Segment segment) {
        double radius = cylinder.radius();
        Vector3D start = cylinder.pointAt(segment.start.getX() / radius, segment.start.getY());
        Vector3D end = cylinder.pointAt(segment.end.getX() / radius, segment.end.getY());
        if (Tolerance.same(segment.start.getX(), segment.end.getX())) {
            return new Curve.Line(start, end);
        }
        double sweep = (segment.end.getX() - segment.start.getX()) / radius;
        Vector3D centre = cylinder.origin().add(segment.start.getY(), cylinder.axis());
        return new Curve.Arc(centre, cylinder.axis().multiply(Math.signum(sweep)), radius, start, end, Math.abs(sweep));
    }

    private Topology topology() {
        for (int i = 0; i < vertices.size(); i++) {
            stitchesByLowerVertex.add(new ArrayList<>(3));
        }
        List<List<Pass>> loops = new ArrayList<>();
        for (Outline outline : outlines) {
            for (List<Curve> loop : outline.loops) {
                List<Pass> passes = new ArrayList<>();
                for (Curve curve : loop) {
                    follow(curve, outline.surface, passes);
                }
                loops.add(passes);
            }
        }
        List<Edge> edges = new ArrayList<>(stitches.size());
        for (Stitch stitch : stitches) {
            edges.add(new Edge(stitch.index, stitch.from, stitch.to, stitch.curve, kind(stitch)));
        }
        List<Face> faces = new ArrayList<>(outlines.size());
        int next = 0;
        for (Outline outline : outlines) {
            List<List<Face.Side>> sewn = new ArrayList<>();
            for (int i = 0; i < outline.loops.size(); i++) {
                List<Face.Side> sides = new ArrayList<>();
                for (Pass pass : loops.get(next++)) {
                    sides.add(new Face.Side(edges.get(pass.stitch.index), pass.forward));
                }
                sewn.add(List.copyOf(sides));
            }
            faces.add(new Face(outline.surface, List.copyOf(sewn)));
        }
        return new Topology(vertices.toList(), List.copyOf(edges), List.copyOf(faces));
    }

    /** Passes the pieces of a curve from vertex to vertex. */
    private void follow(Curve curve, Surface surface, List<Pass> passes) {
        NavigableMap<Double, Integer> stops = vertices.on(curve);
        if (curve instanceof Curve.Arc && Tolerance.same(curve.start(), curve.end()) && !stops.isEmpty()) {
            stops.put(stops.firstKey() + 1, stops.firstEntry().getValue());
        }
        if (stops.size() < 2) {
            throw Topology.invalid(Messages.text("solid.edgeTooShort"), curve.start());
        }
        Map.Entry<Double, Integer> from = stops.pollFirstEntry();
        for (Map.Entry<Double, Integer> to : stops.entrySet()) {
            Vector3D start = vertices.get(from.getValue());
            Vector3D end = vertices.get(to.getValue());
            Curve piece = new Curve.Line(start, end);
            if (curve instanceof Curve.Arc arc) {
                double sweep = stops.size() == 1 && from.getValue().equals(to.getValue())
                        ? Tolerance.TURN
                        : arc.sweep() * (to.getKey() - from.getKey());
                piece = new Curve.Arc(arc.centre(), arc.axis(), arc.radius(), start, end, sweep);
            }
            passes.add(pass(from.getValue(), to.getValue(), piece, surface));
            from = to;
        }
    }

    private Pass pass(int from, int to, Curve curve, Surface surface) {
        List<Stitch> candidates = stitchesByLowerVertex.get(Math.min(from, to));
        for (Stitch known : candidates) {
            if (known.from + known.to == from + to && Tolerance.same(known.curve.pointAt(0.5), curve.pointAt(0.5))) {
                if (known.right != null || known.from != to) {
                    throw Topology.invalid(Messages.text("solid.moreTwoFacesMeet"), curve.pointAt(0.5));
                }
                known.right = surface;
                return new Pass(known, false);
            }
        }
        Stitch stitch = new Stitch(stitches.size(), from, to, curve, surface);
        stitches.add(stitch);
        candidates.add(stitch);
        return new Pass(stitch, true);
    }

    private static Edge.Kind kind(Stitch stitch) {
        Surface right = stitch.right;
        Vector3D point = stitch.curve.start();
        if (right == null) {
            throw Topology.invalid(Messages.text("solid.surfaceDoesNotClose"), point);
        }
        if (right instanceof Surface.Cylinder cylinder
                && stitch.left instanceof Surface.Cylinder other
                && cylinder.origin().equals(other.origin())
                && cylinder.radius() == other.radius()) {
            return Edge.Kind.SEAM;
        }
        return Tolerance.same(stitch.left.normalAt(point), right.normalAt(point)) ? Edge.Kind.TANGENT : Edge.Kind.SHARP;
    }
}
