package gearfit.drawing.view;

import gearfit.drawing.outline.EdgePiece;
import gearfit.sheet.Box;
import gearfit.sheet.Mark;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The room that a view and its annotations have taken so far. */
final class OccupiedRoom {
    /** Text keeps this far from lines that are not its own. */
    private static final double AIR = 0.25;

    private final Box part;
    private final List<Box> bodies;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Box> texts = new ArrayList<>();
    private final List<Mark.Line> lines = new ArrayList<>();
    private final List<Box> arrows = new ArrayList<>();

    /** The drawn lines are those of the view itself; the bodies' boxes may leave some of them out. */
    OccupiedRoom(List<Mark> drawn, List<Box> bodies) {
        this.part = Mark.boundsOf(drawn);
        this.bodies = new ArrayList<>(bodies);
        for (Mark mark : drawn) {
            Box box = mark.bounds();
            if (bodies.stream().noneMatch(body -> body.grown(EdgePiece.SAME).contains(box))) {
                this.bodies.add(box.grown(EdgePiece.SAME));
            }
        }
    }

    /** The box round the view without its annotations. */
    Box part() {
        return part;
    }

    List<Mark> marks() {
        return marks;
    }

    void add(Mark mark) {
        marks.add(mark);
        for (Mark each : mark instanceof Mark.Measure measure ? measure.parts() : List.of(mark)) {
            if (each instanceof Mark.Line line) {
                lines.add(line);
            } else {
                (each instanceof Mark.Text ? texts : arrows).add(each.bounds().grown(AIR));
            }
        }
    }

    /** Whether text in this box would be clear of the part and of every annotation. */
    boolean hasRoomFor(Box text) {
        Box wanted = text.grown(AIR);
        return bodies.stream().noneMatch(wanted::overlaps)
                && texts.stream().noneMatch(text.grown(2 * AIR)::overlaps)
                && arrows.stream().noneMatch(text::overlaps)
                && lines.stream().noneMatch(line -> cuts(line.from(), line.to(), wanted));
    }

    boolean isOnPart(Point point) {
        return bodies.stream().anyMatch(Box.sized(point.x(), point.y(), 0, 0)::overlaps);
    }

    /** Whether this line would stay clear of all text. */
    boolean letsPass(Point from, Point to) {
        return texts.stream().noneMatch(text -> cuts(from, to, text));
    }

    boolean hitsArrow(Point from, Point to) {
        return arrows.stream().anyMatch(arrow -> cuts(from, to, arrow));
    }

    /** How many lines of annotations this one would cross. */
    long crossings(Point from, Point to) {
        return lines.stream()
                .filter(line -> turn(from, to, line.from()) * turn(from, to, line.to()) < -EdgePiece.SAME
                        && turn(line.from(), line.to(), from) * turn(line.from(), line.to(), to) < -EdgePiece.SAME)
                .count();
    }

    private static double turn(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    private static boolean cuts(Point from, Point to, Box box) {
        if (Math.max(from.x(), to.x()) < box.left()
                || Math.min(from.x(), to.x()) > box.right()
                || Math.max(from.y(), to.y()) < box.bottom()
                || Math.min(from.y(), to.y()) > box.top()) {
            return false;
        }
        return new RectangleLineIntersector(new Envelope(box.left(), box.right(), box.bottom(), box.top()))
                .intersects(new Coordinate(from.x(), from.y()), new Coordinate(to.x(), to.y()));
    }
}
