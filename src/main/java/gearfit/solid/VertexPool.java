package gearfit.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The distinct vertices of a solid, kept in order of x so that a search need not look at them all. */
final class VertexPool {
    private final List<Vector3D> points = new ArrayList<>();
    private double[] sortedX = new double[256];
    private int[] order = new int[256];

    void add(Vector3D point) {
        int count = points.size();
        for (int i = firstFrom(point.getX() - Tolerance.LENGTH);
                i < count && sortedX[i] <= point.getX() + Tolerance.LENGTH;
                i++) {
            if (Tolerance.same(points.get(order[i]), point)) {
                return;
            }
        }
        if (count == order.length) {
            sortedX = Arrays.copyOf(sortedX, 2 * count);
            order = Arrays.copyOf(order, 2 * count);
        }
        int place = firstFrom(point.getX());
        System.arraycopy(sortedX, place, sortedX, place + 1, count - place);
        System.arraycopy(order, place, order, place + 1, count - place);
        sortedX[place] = point.getX();
        order[place] = count;
        points.add(point);
    }

    Vector3D get(int index) {
        return points.get(index);
    }

    int size() {
        return points.size();
    }

    List<Vector3D> toList() {
        return List.copyOf(points);
    }

    /** The vertices on a curve, by the fraction of its length at which they lie. */
    NavigableMap<Double, Integer> on(Curve curve) {
        AxisBox box = AxisBox.around(curve);
        NavigableMap<Double, Integer> stops = new TreeMap<>();
        for (int i = firstFrom(box.min().getX() - Tolerance.LENGTH);
                i < points.size() && sortedX[i] <= box.max().getX() + Tolerance.LENGTH;
                i++) {
            Vector3D point = points.get(order[i]);
            double fraction = box.holds(point) ? locate(curve, point) : -1;
            if (fraction >= 0 && fraction <= 1) {
                stops.put(fraction, order[i]);
            }
        }
        return stops;
    }

    /** Outside 0 to 1 for a point that is not on the curve. */
    private static double locate(Curve curve, Vector3D point) {
        if (Tolerance.same(point, curve.start())) {
            return 0;
        }
        if (Tolerance.same(point, curve.end())) {
            return 1;
        }
        if (curve instanceof Curve.Arc arc) {
            Vector3D offset = point.subtract(arc.centre());
            boolean onCircle = Tolerance.same(Vectors.dot(offset, arc.axis()), 0)
                    && Tolerance.same(Vectors.length(offset), arc.radius());
            return onCircle ? arc.fractionToward(offset) : -1;
        }
        Vector3D course = curve.end().subtract(curve.start());
        double fraction = Vectors.dot(point.subtract(curve.start()), course) / Vectors.dot(course, course);
        return Tolerance.same(curve.start().add(fraction, course), point) ? fraction : -1;
    }

    private int firstFrom(double x) {
        int low = 0;
        int high = points.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sortedX[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
