package gearfit.solid.plane;

import gearfit.solid.Tolerance;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Finds where segments cross, touch, or begin and cease to overlap. */
public final class Intersections {
    private Intersections() {}

    /** The points that lie on both segments; of an overlap, its ends. A point may be listed twice. */
    public static List<Vector2D> of(Segment a, Segment b) {
        List<Vector2D> points = new ArrayList<>(2);
        addEnds(a, b, points);
        addEnds(b, a, points);
        if (!a.sharesCarrier(b)) {
            for (Vector2D point : ofCarriers(a, b)) {
                if (a.holds(point) && b.holds(point)) {
                    points.add(point);
                }
            }
        }
        return points;
    }

    private static void addEnds(Segment of, Segment on, List<Vector2D> points) {
        if (on.holds(of.start)) {
            points.add(of.start);
        }
        if (on.holds(of.end)) {
            points.add(of.end);
        }
    }

    private static List<Vector2D> ofCarriers(Segment a, Segment b) {
        if (a instanceof LineSegment line) {
            return b instanceof LineSegment other ? ofLines(line, other) : ofLineAndCircle(line, (ArcSegment) b);
        }
        return b instanceof ArcSegment other ? ofCircles((ArcSegment) a, other) : ofCarriers(b, a);
    }

    private static List<Vector2D> ofLines(LineSegment a, LineSegment b) {
        double approach = a.unitX * b.unitY - a.unitY * b.unitX;
        return Math.abs(approach) < Tolerance.DIRECTION
                ? List.of()
                : List.of(a.pointAlong(b.offset(a.start) / approach));
    }

    private static List<Vector2D> ofLineAndCircle(LineSegment line, ArcSegment circle) {
        double distance = Math.abs(line.offset(circle.centre));
        double foot = line.along(circle.centre);
        if (Tolerance.same(distance, circle.radius)) {
            return List.of(line.pointAlong(foot));
        }
        if (distance > circle.radius) {
            return List.of();
        }
        double halfChord = Math.sqrt((circle.radius - distance) * (circle.radius + distance));
        return List.of(line.pointAlong(foot - halfChord), line.pointAlong(foot + halfChord));
    }

    private static List<Vector2D> ofCircles(ArcSegment a, ArcSegment b) {
        LineSegment centres = new LineSegment(a.centre, b.centre);
        double distance = centres.length;
        double nearest = Math.abs(a.radius - b.radius);
        double farthest = a.radius + b.radius;
        if (distance <= Tolerance.LENGTH) {
            return List.of();
        }
        if (Tolerance.same(distance, farthest)) {
            return List.of(centres.pointAlong(a.radius));
        }
        if (Tolerance.same(distance, nearest)) {
            return List.of(centres.pointAlong(a.radius > b.radius ? a.radius : -a.radius));
        }
        if (distance > farthest || distance < nearest) {
            return List.of();
        }
        double along = (distance * distance + a.radius * a.radius - b.radius * b.radius) / (2 * distance);
        double halfChord = Math.sqrt((a.radius - along) * (a.radius + along));
        Vector2D foot = centres.pointAlong(along);
        Vector2D across = Vector2D.of(-centres.unitY * halfChord, centres.unitX * halfChord);
        return List.of(foot.add(across), foot.subtract(across));
    }
}
