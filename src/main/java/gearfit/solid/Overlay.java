package gearfit.solid;

import gearfit.solid.plane.Intersections;
import gearfit.solid.plane.Loops;
import gearfit.solid.plane.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Two boundaries cut at each other and sorted by where each piece lies. Every boolean is a choice of these pieces. */
final class Overlay {
    private final Pieces first;
    private final Pieces second;

    Overlay(List<Segment> first, List<Segment> second) {
        this.first = new Pieces(first, second);
        this.second = new Pieces(second, first);
    }

    Profile union() {
        return traced(first.outside, second.outside, first.along);
    }

    Profile intersection() {
        return traced(first.inside, second.inside, first.along);
    }

    Profile firstOnly() {
        return traced(first.outside, Loops.reversed(second.inside), first.against);
    }

    Profile secondOnly() {
        return traced(second.outside, Loops.reversed(first.inside), second.against);
    }

    /** Whether the regions have an area in common. */
    boolean overlaps() {
        return !(first.inside.isEmpty() && second.inside.isEmpty() && first.along.isEmpty());
    }

    private static Profile traced(List<Segment> some, List<Segment> more, List<Segment> shared) {
        List<Segment> all = new ArrayList<>(some);
        all.addAll(more);
        all.addAll(shared);
        return Profile.boundedBy(all);
    }

    private static final class Pieces {
        final List<Segment> inside = new ArrayList<>();
        final List<Segment> outside = new ArrayList<>();
        final List<Segment> along = new ArrayList<>();
        final List<Segment> against = new ArrayList<>();

        Pieces(List<Segment> boundary, List<Segment> other) {
            List<Segment> near = new ArrayList<>();
            for (Segment segment : boundary) {
                near.clear();
                for (Segment candidate : other) {
                    if (segment.mayMeet(candidate)) {
                        near.add(candidate);
                    }
                }
                for (Segment piece : near.isEmpty() ? List.of(segment) : cut(segment, near)) {
                    placeOf(piece, near, other).add(piece);
                }
            }
        }

        private List<Segment> placeOf(Segment piece, List<Segment> near, List<Segment> other) {
            Vector2D middle = piece.middle();
            for (Segment candidate : near) {
                if (piece.sharesCarrier(candidate) && candidate.holds(middle)) {
                    return piece.runsWith(candidate) ? along : against;
                }
            }
            return Loops.enclose(other, middle) ? inside : outside;
        }

        private static List<Segment> cut(Segment segment, List<Segment> knives) {
            Map<Double, Vector2D> cuts = new TreeMap<>();
            for (Segment knife : knives) {
                for (Vector2D point : Intersections.of(segment, knife)) {
                    if (!Tolerance.same(point, segment.start) && !Tolerance.same(point, segment.end)) {
                        cuts.put(segment.locate(point), point);
                    }
                }
            }
            List<Segment> pieces = new ArrayList<>();
            double from = 0;
            Vector2D fromPoint = segment.start;
            for (Map.Entry<Double, Vector2D> cut : cuts.entrySet()) {
                if (!Tolerance.same(cut.getValue(), fromPoint)) {
                    pieces.add(segment.part(from, fromPoint, cut.getKey(), cut.getValue()));
                    from = cut.getKey();
                    fromPoint = cut.getValue();
                }
            }
            pieces.add(pieces.isEmpty() ? segment : segment.part(from, fromPoint, 1, segment.end));
            return pieces;
        }
    }
}
