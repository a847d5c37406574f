package gearfit.drawing.outline;

import gearfit.drawing.view.Drafting;
import gearfit.sheet.Box;
import gearfit.sheet.Mark;
import gearfit.sheet.Point;
import gearfit.solid.Body;
import gearfit.solid.Curve;
import gearfit.solid.Edge;
import gearfit.solid.Face;
import gearfit.solid.Part;
import gearfit.solid.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/**
 * The visible edges and silhouettes of a part, as exact lines and arcs. An edge can only pass out of sight where its
 * image meets that of another, so the images are cut there and one point of each piece is tested against the faces.
 */
public final class Outline {
    /** How far to either side of an edge the test looks, so that no face hides its own border. */
    private static final double BESIDE = 1e-4;

    /** A face must be this much nearer to hide an edge; it allows for the slope of the edge's own faces. */
    private static final double NEARER = 5e-3;

    /** Where along a piece its visibility is tested. It is not the middle, because symmetric shapes touch there. */
    private static final double PROBE = 0.437;

    private static final double SHORTEST = 1e-3;

    private final AxisView viewpoint;
    private final List<Bounds3D> bodies = new ArrayList<>();
    private final List<CarriedEdges> edgesByCarrier = new ArrayList<>();
    private final List<HidingFace> hidingFaces = new ArrayList<>();
    private final List<Run> visible = new ArrayList<>();

    private record Span(double from, double to, EdgePiece piece) {}

    private record Run(EdgeCarrier carrier, double from, double to) {}

    /** All edges whose images lie on one carrier. */
    private record CarriedEdges(EdgeCarrier carrier, List<Span> spans) {
        void add(EdgePiece piece) {
            double a = carrier.placeOf(piece.from());
            double b = carrier.placeOf(piece.to());
            double from = Math.min(a, b);
            double to = Math.max(a, b);
            if (carrier instanceof EdgeCarrier.Round && to - from > 180) {
                // One end lies at 0°, which is also 360°.
                spans.add(from < 360 - to ? new Span(to, 360, piece) : new Span(0, from, piece));
            } else {
                spans.add(new Span(from, to, piece));
            }
        }

        boolean reaches(Point point) {
            double place = carrier.placeOf(point);
            for (Span span : spans) {
                if (span.from() - SHORTEST <= place && place <= span.to() + SHORTEST) {
                    return true;
                }
            }
            return false;
        }
    }

    public Outline(Part part, AxisView viewpoint) {
        this.viewpoint = viewpoint;
        for (Body body : part.bodies()) {
            collect(body.solid());
            bodies.add(body.solid().bounds());
        }
        for (CarriedEdges edges : edgesByCarrier) {
            visible.addAll(visibleRuns(edges));
        }
    }

    public AxisView viewpoint() {
        return viewpoint;
    }

    /** About the image of the drive's origin. */
    public List<Mark> marks(double scale) {
        return visible.stream()
                .map(run -> run.carrier().mark(run.from(), run.to(), scale, Drafting.OUTLINE))
                .toList();
    }

    /** The box round each body. */
    public List<Box> bodies(double scale) {
        return bodies.stream().map(body -> viewpoint.flat(body, scale)).toList();
    }

    private void collect(Solid solid) {
        List<List<EdgePiece>> edges = new ArrayList<>();
        for (Edge edge : solid.edges()) {
            edges.add(EdgePiece.of(edge.curve(), viewpoint));
            if (edge.kind() == Edge.Kind.SHARP) {
                edges.get(edge.index()).forEach(this::add);
            }
        }
        for (Face face : solid.faces()) {
            List<EdgePiece> border = new ArrayList<>();
            for (Face.Side side : face.sides()) {
                Edge edge = side.edge();
                border.addAll(edges.get(edge.index()));
                if (edge.kind() == Edge.Kind.TANGENT && isEdgeOn(face, edge.curve())) {
                    edges.get(edge.index()).forEach(this::add);
                }
            }
            HidingFace.of(face.surface(), border, viewpoint).ifPresent(hidingFaces::add);
            for (Curve silhouette : face.silhouettes(viewpoint.toward())) {
                EdgePiece.of(silhouette, viewpoint).forEach(this::add);
            }
        }
    }

    /** A smooth transition is drawn only where it is the silhouette. */
    private boolean isEdgeOn(Face face, Curve curve) {
        return Math.abs(viewpoint.seen(face.surface().normalAt(curve.start())).getZ()) < EdgePiece.SAME;
    }

    private void add(EdgePiece piece) {
        if (piece.from().distance(piece.to()) < SHORTEST) {
            return;
        }
        for (CarriedEdges edges : edgesByCarrier) {
            if (edges.carrier().carries(piece)) {
                edges.add(piece);
                return;
            }
        }
        CarriedEdges edges = new CarriedEdges(EdgeCarrier.of(piece), new ArrayList<>());
        edges.add(piece);
        edgesByCarrier.add(edges);
    }

    private List<Run> visibleRuns(CarriedEdges edges) {
        EdgeCarrier carrier = edges.carrier();
        List<Run> runs = new ArrayList<>();
        double[] cuts = cuts(edges);
        boolean running = false;
        for (int i = 1; i < cuts.length; i++) {
            boolean tiny = cuts[i] - cuts[i - 1] < SHORTEST;
            boolean shown = tiny ? running : isVisible(edges, cuts[i - 1] + PROBE * (cuts[i] - cuts[i - 1]));
            if (shown) {
                runs.add(new Run(carrier, running ? runs.remove(runs.size() - 1).from() : cuts[i - 1], cuts[i]));
            }
            running = shown;
        }
        int last = runs.size() - 1;
        if (carrier instanceof EdgeCarrier.Round
                && last > 0
                && runs.get(0).from() < SHORTEST
                && runs.get(last).to() > 360 - SHORTEST) {
            runs.set(0, new Run(carrier, runs.remove(last).from(), runs.get(0).to() + 360));
        }
        return runs;
    }

    /** The places at which these edges end or meet others, in order. */
    private double[] cuts(CarriedEdges edges) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        edges.spans().forEach(span -> cuts.add(span.from()).add(span.to()));
        for (CarriedEdges other : edgesByCarrier) {
            for (Point meeting : edges.carrier().meetings(other.carrier())) {
                if (other.reaches(meeting) && edges.reaches(meeting)) {
                    cuts.add(edges.carrier().placeOf(meeting));
                }
            }
        }
        return cuts.build().sorted().toArray();
    }

    private boolean isVisible(CarriedEdges edges, double place) {
        EdgeCarrier carrier = edges.carrier();
        Point point = carrier.at(place, 0);
        double nearest = Double.NEGATIVE_INFINITY;
        for (Span span : edges.spans()) {
            if (span.from() <= place && place <= span.to()) {
                nearest = Math.max(nearest, span.piece().nearness(point));
            }
        }
        return nearest > Double.NEGATIVE_INFINITY
                && !(isCovered(carrier.at(place, BESIDE), nearest) && isCovered(carrier.at(place, -BESIDE), nearest));
    }

    private boolean isCovered(Point point, double nearness) {
        for (HidingFace face : hidingFaces) {
            if (face.hides(point.x(), point.y(), nearness + NEARER)) {
                return true;
            }
        }
        return false;
    }
}
