package gearfit.layout.seat;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.PolarCoordinates;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A circle in the mounting plane, in mm. */
record Circle(Vector2D centre, double radius) {

    /** The nearest to the points by least squares; nothing if they lie on a line. */
    static Optional<Circle> through(Collection<Vector2D> points) {
        Vector2D mean = Vector2D.centroid(points);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double xs = 0;
        double ys = 0;
        for (Vector2D point : points) {
            double x = point.getX() - mean.getX();
            double y = point.getY() - mean.getY();
            xx += x * x;
            xy += x * y;
            yy += y * y;
            xs += x * (x * x + y * y) / 2;
            ys += y * (x * x + y * y) / 2;
        }
        double determinant = xx * yy - xy * xy;
        if (!(determinant > 1e-9 * (xx + yy) * (xx + yy))) {
            return Optional.empty();
        }
        Vector2D offset = Vector2D.of((xs * yy - ys * xy) / determinant, (ys * xx - xs * xy) / determinant);
        return Optional.of(new Circle(mean.add(offset), Math.sqrt(offset.normSq() + (xx + yy) / points.size())));
    }

    double diameter() {
        return 2 * radius;
    }

    /** So many points, evenly along it. */
    Stream<Vector2D> points(int count) {
        return IntStream.range(0, count)
                .mapToObj(
                        step -> centre.add(PolarCoordinates.toCartesian(radius, 2 * Math.PI * (step + 0.37) / count)));
    }

    /** Whether the point lies on it, but for the rounding of a mesh's coordinates. */
    boolean passes(Vector2D point) {
        return Math.abs(point.distance(centre) - radius) < 0.03;
    }
}
