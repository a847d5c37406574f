package gearfit.drawing.view;

import gearfit.base.Language;
import gearfit.base.Phrase;
import gearfit.drawing.outline.AxisView;
import gearfit.drawing.outline.EdgePiece;
import gearfit.drawing.outline.Outline;
import gearfit.sheet.Box;
import gearfit.sheet.Mark;
import gearfit.sheet.Pen;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One view at one scale. It is told in the drive's coordinates what to dimension, and finds the places on the page
 * when it is finished. The image of the drive's origin lies at (0, 0).
 */
public final class View {
    /** How far a centre line runs past what it belongs to. */
    private static final double OVERSHOOT = 2;

    private static final List<Double> LEADER_DIRECTIONS =
            List.of(30., 45., 60., 120., 135., 150., 210., 225., 240., 300., 315., 330.);

    private final AxisView viewpoint;
    private final double scale;
    private final Language language;
    private final List<Box> bodies;
    private final List<Mark> lines;
    private final Map<ViewSide, List<DimensionRows.Request>> lengths = new EnumMap<>(ViewSide.class);
    private final List<Callout> callouts = new ArrayList<>();

    private record Callout(int exitCount, Consumer<Callouts> draw) {}

    public View(AxisView viewpoint, List<Mark> outline, List<Box> bodies, double scale, Language language) {
        this.viewpoint = viewpoint;
        this.scale = scale;
        this.language = language;
        this.bodies = bodies;
        this.lines = new ArrayList<>(outline);
    }

    public View(Outline outline, double scale, Language language) {
        this(outline.viewpoint(), outline.marks(scale), outline.bodies(scale), scale, language);
    }

    /** Whether this direction of the drive lies in the plane of the page. */
    public boolean shows(Vector3D direction) {
        return Math.abs(direction.dot(viewpoint.toward())) < 0.5;
    }

    double scale() {
        return scale;
    }

    public void line(Vector3D from, Vector3D to, Pen pen) {
        lines.add(new Mark.Line(onPage(from), onPage(to), pen));
    }

    public void arc(Vector3D centre, double diameter, double start, double sweep, Pen pen) {
        lines.add(new Mark.Arc(onPage(centre), diameter / 2 * scale, start, sweep, pen));
    }

    public void circle(Vector3D centre, double diameter, Pen pen) {
        arc(centre, diameter, 0, 360, pen);
    }

    public void centreLine(Vector3D from, Vector3D to) {
        Vector3D overshoot = to.subtract(from).withNorm(OVERSHOOT / scale);
        line(from.subtract(overshoot), to.add(overshoot), Drafting.CENTRE);
    }

    /** The two centre lines of something round that is seen along its axis. */
    public void centreCross(Vector3D centre, double diameter) {
        for (Vector3D direction : List.of(viewpoint.right(), viewpoint.up())) {
            centreLine(centre.subtract(diameter / 2, direction), centre.add(diameter / 2, direction));
        }
    }

    /** The short line by which a bolt circle about the origin marks the centre of a hole. */
    void spoke(Vector3D hole, double diameter) {
        Vector3D half = hole.withNorm(diameter / 2 + 0.8 / scale);
        line(hole.subtract(half), hole.add(half), Drafting.CENTRE.with(Pen.Dash.SOLID));
    }

    /**
     * Dimensions the label's length from a point in a direction, beside the view on the given side. Each extension
     * line starts at the last line that the view has there, so centre lines are drawn first.
     */
    public void length(Label label, Vector3D start, Vector3D direction, Vector3D beside) {
        ViewSide side = ViewSide.toward(viewpoint.flat(beside));
        Point a = foot(onPage(start), side);
        Point b = foot(onPage(start.add(label.value(), direction)), side);
        lengths.computeIfAbsent(side, unused -> new ArrayList<>())
                .add(
                        side.along(a) < side.along(b)
                                ? new DimensionRows.Request(label, a, b)
                                : new DimensionRows.Request(label, b, a));
    }

    /** Dimensions a diameter or width about an axis through the centre, beside the view at the axis's given end. */
    public void width(Label label, Vector3D centre, Vector3D beside) {
        Vector3D across = viewpoint.toward().cross(beside);
        length(label, centre.subtract(label.value() / 2, across), across, beside);
    }

    /** Dimensions a diameter through its centre, in one of these directions on the page. */
    public void diameter(Label label, Vector3D centre, List<Double> directions) {
        List<Callouts.Exit> exits = exits(centre, label.value(), directions);
        callouts.add(new Callout(
                exits.size(),
                out -> out.diameter(label.text(language), label.pattern(), label.value() * scale, exits)));
    }

    /** Names one of several like holes. */
    public void note(Phrase text, List<Vector3D> holes, double diameter) {
        List<Callouts.Exit> exits = new ArrayList<>();
        for (Vector3D hole : holes) {
            List<Double> outward = new ArrayList<>();
            for (double direction : LEADER_DIRECTIONS) {
                // A leader that leaves toward the middle would cross the whole view.
                Point place = onPage(hole);
                if (place.toward(direction, 1).distance(Point.ORIGIN) > place.distance(Point.ORIGIN)) {
                    outward.add(direction);
                }
            }
            exits.addAll(exits(hole, diameter, outward));
        }
        callouts.add(new Callout(exits.size(), out -> out.note(text.in(language), exits)));
    }

    /** The direction on the page from the origin to a point. */
    double bearing(Vector3D point) {
        return Point.ORIGIN.bearing(onPage(point));
    }

    /** The view with all its annotations. */
    public List<Mark> finish() {
        OccupiedRoom occupied = new OccupiedRoom(lines, bodies);
        lengths.forEach((side, requests) -> DimensionRows.place(side, requests, occupied, language));
        // Callouts with the fewest possible leaders are placed first, while there is still room.
        callouts.sort(Comparator.comparingInt(Callout::exitCount));
        callouts.forEach(callout -> callout.draw().accept(new Callouts(occupied)));
        List<Mark> marks = new ArrayList<>(lines);
        marks.addAll(occupied.marks());
        return marks;
    }

    private List<Callouts.Exit> exits(Vector3D centre, double diameter, List<Double> directions) {
        return directions.stream()
                .map(direction -> new Callouts.Exit(onPage(centre).toward(direction, diameter / 2 * scale), direction))
                .toList();
    }

    /** The end or crest of a line that is level with the point and nearest the side; else the point itself. */
    private Point foot(Point point, ViewSide side) {
        List<Point> candidates = new ArrayList<>();
        for (Mark mark : lines) {
            if (mark instanceof Mark.Line line) {
                candidates.add(line.from());
                candidates.add(line.to());
            } else if (mark instanceof Mark.Arc arc) {
                Box box = arc.bounds();
                for (double crest : List.of(side.angle(), side.angle() + 180)) {
                    if (box.grown(EdgePiece.SAME).contains(Box.around(List.of(arc.at(crest))))) {
                        candidates.add(arc.at(crest));
                    }
                }
            }
        }
        return candidates.stream()
                .filter(candidate -> Math.abs(side.along(candidate) - side.along(point)) < 10 * EdgePiece.SAME)
                .max(Comparator.comparingDouble(side::outward))
                .map(found -> side.at(side.along(point), side.outward(found)))
                .orElse(point);
    }

    private Point onPage(Vector3D point) {
        return viewpoint.flat(point.multiply(scale));
    }
}
