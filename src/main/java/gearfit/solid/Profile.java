package gearfit.solid;

import gearfit.base.Messages;
import gearfit.solid.plane.ArcSegment;
import gearfit.solid.plane.Intersections;
import gearfit.solid.plane.LineSegment;
import gearfit.solid.plane.Loops;
import gearfit.solid.plane.PlaneMotion;
import gearfit.solid.plane.Segment;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * An immutable region of the plane, bounded by lines and true arcs. It may have holes and several islands, or be
 * empty. The named shapes are centred on the origin; a size that is not positive is an IllegalArgumentException.
 */
public final class Profile {
    private static final Profile EMPTY = new Profile(List.of());
    private static final double QUARTER = Math.PI / 2;

    private final List<List<Segment>> loops;
    private final List<Segment> boundary = new ArrayList<>();

    private Profile(List<List<Segment>> loops) {
        this.loops = loops;
        for (List<Segment> loop : loops) {
            boundary.addAll(loop);
        }
    }

    static Profile boundedBy(List<Segment> segments) {
        return new Profile(Loops.trace(segments));
    }

    /** No region at all: the start of a union. */
    public static Profile empty() {
        return EMPTY;
    }

    public static Profile circle(double diameter) {
        requireSize("diameter", diameter);
        return new Profile(List.of(List.of(ArcSegment.of(Vector2D.ZERO, diameter / 2, 0, Tolerance.TURN))));
    }

    public static Profile rectangle(double width, double height) {
        return rectangle(-width / 2, -height / 2, width / 2, height / 2);
    }

    public static Profile rectangle(double minX, double minY, double maxX, double maxY) {
        requireSize("width", maxX - minX);
        requireSize("height", maxY - minY);
        return new Profile(List.of(sides(List.of(
                Vector2D.of(minX, minY), Vector2D.of(maxX, minY), Vector2D.of(maxX, maxY), Vector2D.of(minX, maxY)))));
    }

    /** A square whose corners are cut at 45°, each cut taking {@code cornerCut} off both of its sides. */
    public static Profile chamferedSquare(double side, double cornerCut) {
        requireSize("side", side);
        requireCorner(cornerCut, side);
        double far = side / 2;
        double near = far - cornerCut;
        return boundedBy(sides(List.of(
                Vector2D.of(far, -near),
                Vector2D.of(far, near),
                Vector2D.of(near, far),
                Vector2D.of(-near, far),
                Vector2D.of(-far, near),
                Vector2D.of(-far, -near),
                Vector2D.of(-near, -far),
                Vector2D.of(near, -far))));
    }

    public static Profile roundedRectangle(double width, double height, double radius) {
        requireSize("width", width);
        requireSize("height", height);
        requireCorner(radius, Math.min(width, height));
        if (Tolerance.same(radius, 0)) {
            return rectangle(width, height);
        }
        double x = width / 2 - radius;
        double y = height / 2 - radius;
        List<Segment> corners = List.of(
                ArcSegment.of(Vector2D.of(x, y), radius, 0, QUARTER),
                ArcSegment.of(Vector2D.of(-x, y), radius, QUARTER, QUARTER),
                ArcSegment.of(Vector2D.of(-x, -y), radius, 2 * QUARTER, QUARTER),
                ArcSegment.of(Vector2D.of(x, -y), radius, 3 * QUARTER, QUARTER));
        List<Segment> segments = new ArrayList<>(corners);
        for (int i = 0; i < 4; i++) {
            addLine(corners.get(i).end, corners.get((i + 1) % 4).start, segments);
        }
        return boundedBy(segments);
    }

    /** A round-ended bar along X; the length is measured over both ends. */
    public static Profile slot(double length, double width) {
        return roundedRectangle(length, width, width / 2);
    }

    /** A polygon that neither crosses nor touches itself, with its corners in either order. */
    public static Profile polygon(List<Vector2D> corners) {
        List<Segment> sides = sides(corners);
        double area = Loops.area(sides);
        requireSize("area", Math.abs(area));
        for (int i = 0; i < sides.size(); i++) {
            for (int j = i + 2; j < sides.size() - (i == 0 ? 1 : 0); j++) {
                List<Vector2D> meetings = Intersections.of(sides.get(i), sides.get(j));
                if (!meetings.isEmpty()) {
                    throw new IllegalArgumentException("The polygon meets itself at " + meetings.get(0) + ".");
                }
            }
        }
        return boundedBy(area > 0 ? sides : Loops.reversed(sides));
    }

    /** This profile, moved by x and y. */
    public Profile at(double x, double y) {
        requireFinite(x + y);
        return moved(new PlaneMotion(false, 1, 0, x, y));
    }

    /** This profile, turned counter-clockwise about the origin. */
    public Profile rotated(double degrees) {
        requireFinite(degrees);
        double angle = Math.toRadians(degrees);
        return moved(new PlaneMotion(false, Math.cos(angle), Math.sin(angle), 0, 0));
    }

    /** The mirror image in which x becomes −x. */
    public Profile mirroredX() {
        return moved(new PlaneMotion(true, -1, 0, 0, 0));
    }

    public Profile union(Profile other) {
        return isEmpty() ? other : overlay(other).union();
    }

    public Profile minus(Profile other) {
        return other.isEmpty() ? this : overlay(other).firstOnly();
    }

    public Profile intersect(Profile other) {
        return overlay(other).intersection();
    }

    public boolean isEmpty() {
        return loops.isEmpty();
    }

    public double area() {
        return Loops.area(boundary);
    }

    /** Whether the point lies in the region or on its boundary. */
    public boolean contains(Vector2D point) {
        return hasOnBoundary(point) || Loops.enclose(boundary, point);
    }

    boolean hasOnBoundary(Vector2D point) {
        for (Segment segment : boundary) {
            if (segment.holds(point)) {
                return true;
            }
        }
        return false;
    }

    /** The smallest box around the region; an IllegalStateException if that is empty. */
    public Bounds2D bounds() {
        Bounds2D.Builder box = Bounds2D.builder();
        for (Segment segment : boundary) {
            box.add(tidy(segment.start));
            if (segment instanceof ArcSegment arc) {
                for (int quarter = 0; quarter < 4; quarter++) {
                    Vector2D extreme = ArcSegment.of(arc.centre, arc.radius, quarter * QUARTER, QUARTER).start;
                    box.add(tidy(arc.holds(extreme) ? extreme : arc.start));
                }
            }
        }
        return box.build();
    }

    /** Where two parts of the boundary meet. A profile that has such a point cannot be a layer of a {@link Stack}. */
    List<Vector2D> touchPoints() {
        List<Vector2D> points = new ArrayList<>();
        for (int i = 0; i < boundary.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (Tolerance.same(boundary.get(i).start, boundary.get(j).start)) {
                    points.add(boundary.get(i).start);
                }
            }
        }
        return points;
    }

    List<Segment> boundary() {
        return boundary;
    }

    Overlay overlay(Profile other) {
        return new Overlay(boundary, other.boundary);
    }

    Profile moved(PlaneMotion motion) {
        List<List<Segment>> moved = new ArrayList<>(loops.size());
        for (List<Segment> loop : loops) {
            List<Segment> segments = new ArrayList<>(loop.size());
            for (Segment segment : loop) {
                segments.add(segment.moved(motion));
            }
            moved.add(motion.mirrors() ? Loops.reversed(segments) : segments);
        }
        return new Profile(moved);
    }

    /** The loops of each connected piece: its outline, then its holes. */
    List<List<List<Segment>>> islands() {
        List<List<List<Segment>>> islands = new ArrayList<>();
        List<List<Segment>> holes = new ArrayList<>();
        for (List<Segment> loop : loops) {
            if (Loops.area(loop) > 0) {
                islands.add(new ArrayList<>(List.of(loop)));
            } else {
                holes.add(loop);
            }
        }
        for (List<Segment> hole : holes) {
            innermostAround(hole, islands).add(hole);
        }
        return islands;
    }

    private static List<List<Segment>> innermostAround(List<Segment> hole, List<List<List<Segment>>> islands) {
        List<List<Segment>> innermost = islands.get(0);
        if (islands.size() > 1) {
            Vector2D probe = hole.get(0).middle();
            double least = Double.POSITIVE_INFINITY;
            for (List<List<Segment>> island : islands) {
                double area = Loops.area(island.get(0));
                if (area < least && Loops.enclose(island.get(0), probe)) {
                    least = area;
                    innermost = island;
                }
            }
        }
        return innermost;
    }

    private static List<Segment> sides(List<Vector2D> corners) {
        List<Segment> sides = new ArrayList<>(corners.size());
        for (int i = 0; i < corners.size(); i++) {
            addLine(corners.get(i), corners.get((i + 1) % corners.size()), sides);
        }
        return sides;
    }

    private static void addLine(Vector2D a, Vector2D b, List<Segment> segments) {
        if (!Tolerance.same(a, b)) {
            segments.add(new LineSegment(a, b));
        }
    }

    private static Vector2D tidy(Vector2D point) {
        return Vector2D.of(Tolerance.tidy(point.getX()), Tolerance.tidy(point.getY()));
    }

    private static void requireSize(String name, double size) {
        if (!Double.isFinite(size) || size <= 10 * Tolerance.LENGTH) {
            throw new IllegalArgumentException(
                    Messages.text("solid.profileMustPositiveNot", name, Double.toString(size)));
        }
    }

    private static void requireCorner(double corner, double side) {
        if (Double.isNaN(corner) || corner < 0 || corner > side / 2 + Tolerance.LENGTH) {
            throw new IllegalArgumentException(
                    Messages.text("solid.cornerDoesNotFit", Double.toString(corner), Double.toString(side)));
        }
    }

    private static void requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A profile cannot be moved by " + value + ".");
        }
    }
}
