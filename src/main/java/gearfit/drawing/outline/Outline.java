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

    /** Off the middle, where symmetric shapes touch. */
    private static final double PROBE = 0.437;

    private static final double SHORTEST = 1e-3;

    private final Viewpoint viewpoint;
    private final List<Bounds3D> bodies = new ArrayList<>();
    private final List<Bundle> bundles = new ArrayList<>();
    private final List<HidingFace> covers = new ArrayList<>();
    private final List<Run> visible = new ArrayList<>();

    private record Span(double from, double to, EdgePiece stretch) {}

    private record Run(EdgeCarrier track, double from, double to) {}

    /** All edges whose images lie on one track. */
    private record Bundle(EdgeCarrier track, List<Span> spans) {
        void add(EdgePiece stretch) {
            double a = track.placeOf(stretch.from());
            double b = track.placeOf(stretch.to());
            double from = Math.min(a, b);
            double to = Math.max(a, b);
            if (track instanceof EdgeCarrier.Round && to - from > 180) {
                // One end lies at 0°, which is also 360°.
                spans.add(from < 360 - to ? new Span(to, 360, stretch) : new Span(0, from, stretch));
            } else {
                spans.add(new Span(from, to, stretch));
            }
        }

        boolean reaches(Point point) {
            double place = track.placeOf(point);
            for (Span span : spans) {
                if (span.from() - SHORTEST <= place && place <= span.to() + SHORTEST) {
                    return true;
                }
            }
            return false;
        }
    }

    public Outline(Part part, Viewpoint viewpoint) {
        this.viewpoint = viewpoint;
        for (Body body : part.bodies()) {
            collect(body.solid());
            bodies.add(body.solid().bounds());
        }
        for (Bundle bundle : bundles) {
            visible.addAll(visibleRuns(bundle));
        }
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    /** About the image of the drive's origin. */
    public List<Mark> marks(double scale) {
        return visible.stream()
                .map(run -> run.track().mark(run.from(), run.to(), scale, Drafting.OUTLINE))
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
            HidingFace.of(face.surface(), border, viewpoint).ifPresent(covers::add);
            for (Curve silhouette : face.silhouettes(viewpoint.toward())) {
                EdgePiece.of(silhouette, viewpoint).forEach(this::add);
            }
        }
    }

    /** A smooth transition is drawn only where it is the silhouette. */
    private boolean isEdgeOn(Face face, Curve curve) {
        return Math.abs(viewpoint.seen(face.surface().normalAt(curve.start())).getZ()) < EdgePiece.SAME;
    }

    private void add(EdgePiece stretch) {
        if (stretch.from().distance(stretch.to()) < SHORTEST) {
            return;
        }
        for (Bundle bundle : bundles) {
            if (bundle.track().carries(stretch)) {
                bundle.add(stretch);
                return;
            }
        }
        Bundle bundle = new Bundle(EdgeCarrier.of(stretch), new ArrayList<>());
        bundle.add(stretch);
        bundles.add(bundle);
    }

    private List<Run> visibleRuns(Bundle bundle) {
        EdgeCarrier track = bundle.track();
        List<Run> runs = new ArrayList<>();
        double[] cuts = cuts(bundle);
        boolean running = false;
        for (int i = 1; i < cuts.length; i++) {
            boolean tiny = cuts[i] - cuts[i - 1] < SHORTEST;
            boolean shown = tiny ? running : isVisible(bundle, cuts[i - 1] + PROBE * (cuts[i] - cuts[i - 1]));
            if (shown) {
                runs.add(new Run(track, running ? runs.remove(runs.size() - 1).from() : cuts[i - 1], cuts[i]));
            }
            running = shown;
        }
        int last = runs.size() - 1;
        if (track instanceof EdgeCarrier.Round
                && last > 0
                && runs.get(0).from() < SHORTEST
                && runs.get(last).to() > 360 - SHORTEST) {
            runs.set(0, new Run(track, runs.remove(last).from(), runs.get(0).to() + 360));
        }
        return runs;
    }

    /** The places at which the bundle's edges end or meet others, in order. */
    private double[] cuts(Bundle bundle) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        bundle.spans().forEach(span -> cuts.add(span.from()).add(span.to()));
        for (Bundle other : bundles) {
            for (Point meeting : bundle.track().meetings(other.track())) {
                if (other.reaches(meeting) && bundle.reaches(meeting)) {
                    cuts.add(bundle.track().placeOf(meeting));
                }
            }
        }
        return cuts.build().sorted().toArray();
    }

    private boolean isVisible(Bundle bundle, double place) {
        EdgeCarrier track = bundle.track();
        Point point = track.at(place, 0);
        double nearest = Double.NEGATIVE_INFINITY;
        for (Span span : bundle.spans()) {
            if (span.from() <= place && place <= span.to()) {
                nearest = Math.max(nearest, span.stretch().nearness(point));
            }
        }
        return nearest > Double.NEGATIVE_INFINITY
                && !(isCovered(track.at(place, BESIDE), nearest) && isCovered(track.at(place, -BESIDE), nearest));
    }

    private boolean isCovered(Point point, double nearness) {
        for (HidingFace cover : covers) {
            if (cover.hides(point.x(), point.y(), nearness + NEARER)) {
                return true;
            }
        }
        return false;
    }
}
