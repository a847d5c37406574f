package gearfit.solid.plane;

import gearfit.base.Messages;
import gearfit.solid.Tolerance;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Chains loose boundary segments into loops, none of which passes a point twice. */
public final class Loops {
    private final List<Segment> segments;
    private final List<Vector2D> corners = new ArrayList<>();
    private final List<List<Integer>> leaving = new ArrayList<>();
    private final int[] from;
    private final int[] to;

    private Loops(List<Segment> segments) {
        this.segments = segments;
        from = new int[segments.size()];
        to = new int[segments.size()];
        for (int i = 0; i < from.length; i++) {
            from[i] = corner(segments.get(i).start);
            to[i] = corner(segments.get(i).end);
            leaving.get(from[i]).add(i);
        }
    }

    /** Neighbours on one carrier become one segment, unless another loop touches them at that point. */
    public static List<List<Segment>> trace(List<Segment> segments) {
        Loops graph = new Loops(segments);
        List<List<Segment>> loops = new ArrayList<>();
        boolean[] used = new boolean[segments.size()];
        for (int first = 0; first < used.length; first++) {
            if (!used[first]) {
                graph.walk(first, used, loops);
            }
        }
        return loops;
    }

    public static boolean enclose(List<Segment> boundary, Vector2D point) {
        int crossings = 0;
        for (Segment segment : boundary) {
            if (segment.minY <= point.getY() && point.getY() <= segment.maxY && point.getX() <= segment.maxX) {
                crossings += segment.crossings(point);
            }
        }
        return crossings % 2 == 1;
    }

    public static double area(List<Segment> boundary) {
        double area = 0;
        for (Segment segment : boundary) {
            area += segment.areaTerm();
        }
        return area;
    }

    public static List<Segment> reversed(List<Segment> boundary) {
        List<Segment> reversed = new ArrayList<>(boundary.size());
        for (int i = boundary.size() - 1; i >= 0; i--) {
            reversed.add(boundary.get(i).reversed());
        }
        return reversed;
    }

    private int corner(Vector2D point) {
        for (int i = corners.size() - 1; i >= 0; i--) {
            if (Tolerance.same(corners.get(i), point)) {
                return i;
            }
        }
        corners.add(point);
        leaving.add(new ArrayList<>(2));
        return corners.size() - 1;
    }

    /** Follows the rim of one piece of material, and closes a loop whenever it comes back to a point. */
    private void walk(int first, boolean[] used, List<List<Segment>> loops) {
        List<Integer> path = new ArrayList<>();
        int current = first;
        do {
            if (used[current]) {
                throw tooFine(from[current]);
            }
            used[current] = true;
            path.add(current);
            for (int i = path.size() - 1; i >= 0; i--) {
                if (from[path.get(i)] == to[current]) {
                    List<Integer> loop = path.subList(i, path.size());
                    loops.add(merged(loop));
                    loop.clear();
                    break;
                }
            }
            current = sharpestLeftTurn(current);
        } while (current != first);
    }

    private int sharpestLeftTurn(int arriving) {
        List<Integer> choices = leaving.get(to[arriving]);
        if (choices.isEmpty()) {
            throw tooFine(to[arriving]);
        }
        int best = choices.get(0);
        if (choices.size() > 1) {
            double back = segments.get(arriving).reversed().departure();
            double narrowest = Double.POSITIVE_INFINITY;
            for (int choice : choices) {
                double wedge = Tolerance.wrapped(back - segments.get(choice).departure());
                if (wedge < narrowest) {
                    narrowest = wedge;
                    best = choice;
                }
            }
        }
        return best;
    }

    private List<Segment> merged(List<Integer> loop) {
        List<Segment> merged = new ArrayList<>(loop.size());
        for (int index : loop) {
            Segment segment = segments.get(index).part(0, corners.get(from[index]), 1, corners.get(to[index]));
            int last = merged.size() - 1;
            if (last >= 0 && continues(merged.get(last), segment, from[index])) {
                merged.set(last, merged.get(last).extendedBy(segment));
            } else {
                merged.add(segment);
            }
        }
        int last = merged.size() - 1;
        if (last > 0 && continues(merged.get(last), merged.get(0), from[loop.get(0)])) {
            merged.set(0, merged.remove(last).extendedBy(merged.get(0)));
        }
        return merged;
    }

    private boolean continues(Segment before, Segment after, int corner) {
        return leaving.get(corner).size() == 1 && before.sharesCarrier(after) && before.runsWith(after);
    }

    private IllegalArgumentException tooFine(int corner) {
        return new IllegalArgumentException(Messages.text("solid.outlineDetailNearToo", corners.get(corner)));
    }
}
