package gearfit.layout.seat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * The free space around a point, as far as edges bound it.
 *
 * @param round its true circle, if most of its edges have their ends on one: a faceted circle's corners lie on it
 * @param nearest the distance from the point to the nearest edge
 * @param nearestOffCircle the same without the edges of that circle
 * @param isEnclosed whether edges lie all around
 */
record Opening(Optional<Circle> round, double nearest, double nearestOffCircle, boolean isEnclosed) {
    private static final int RAYS = 96;

    /** The rest may be a keyway, a slit or a cross hole. */
    private static final double ROUND_SHARE = 0.75;

    /** A square's corners lie on a circle too, so a circle needs some. */
    static Opening around(Vector2D point, List<Edge> edges, int fewestCorners) {
        List<Edge> seen = firstInEachDirection(point, edges);
        Optional<Circle> round = circle(seen, fewestCorners);
        double nearest = Double.POSITIVE_INFINITY;
        double offCircle = Double.POSITIVE_INFINITY;
        for (Edge edge : edges) {
            double distance = edge.distanceTo(point);
            nearest = Math.min(nearest, distance);
            // A chamfer's or a cross hole's edge that only begins on the circle leads outward.
            if (distance < offCircle
                    && round.filter(circle -> isOutside(edge, circle)).isEmpty()) {
                offCircle = distance;
            }
        }
        return new Opening(round, nearest, offCircle, seen.size() == RAYS);
    }

    private static boolean isOutside(Edge edge, Circle circle) {
        return Stream.of(edge.from(), edge.to()).anyMatch(circle::passes)
                && Stream.of(edge.from(), edge.to())
                        .allMatch(end -> circle.passes(end) || end.distance(circle.centre()) > circle.radius());
    }

    private static List<Edge> firstInEachDirection(Vector2D point, List<Edge> edges) {
        List<Edge> seen = new ArrayList<>();
        for (int ray = 0; ray < RAYS; ray++) {
            // Off the round angles, where meshes have their corners.
            double angle = 2 * Math.PI * (ray + 0.37) / RAYS;
            double dx = Math.cos(angle);
            double dy = Math.sin(angle);
            Edge first = null;
            double least = Double.POSITIVE_INFINITY;
            for (Edge edge : edges) {
                double distance = edge.crossedAt(point, dx, dy);
                if (distance < least) {
                    least = distance;
                    first = edge;
                }
            }
            if (first != null) {
                seen.add(first);
            }
        }
        return seen;
    }

    /** Tries circles through three corners far apart, and fits the best one anew to all corners on it. */
    private static Optional<Circle> circle(List<Edge> seen, int fewestCorners) {
        List<Edge> best = List.of();
        int count = seen.size();
        for (int start = 0; start < count / 3 && best.size() < count; start++) {
            List<Edge> on = Circle.through(List.of(
                            seen.get(start).from(),
                            seen.get(start + count / 3).from(),
                            seen.get(start + 2 * count / 3).from()))
                    .map(circle ->
                            seen.stream().filter(edge -> edge.liesOn(circle)).toList())
                    .orElse(List.of());
            best = on.size() > best.size() ? on : best;
        }
        List<Vector2D> corners = new ArrayList<>();
        best.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())).forEach(corner -> {
            if (corners.stream().noneMatch(known -> known.distance(corner) < 0.05)) {
                corners.add(corner);
            }
        });
        return best.size() >= ROUND_SHARE * RAYS && corners.size() >= fewestCorners
                ? Circle.through(corners)
                : Optional.empty();
    }
}
