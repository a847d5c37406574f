package gearfit.sizing.cycle;

import java.util.ArrayList;
import java.util.List;

/**
 * Of many points, those that can make a·x + b·y largest for weights that are not negative: the upper right part of
 * their convex hull. It lets each drive find its peak without going through the samples again.
 */
final class PeakHull {
    private static final int LEAST_BATCH = 256;

    record Point(double x, double y) implements Comparable<Point> {
        @Override
        public int compareTo(Point other) {
            return x == other.x ? Double.compare(y, other.y) : Double.compare(x, other.x);
        }
    }

    /** Rising in x, falling in y. */
    private List<Point> hull = List.of();

    private final List<Point> pending = new ArrayList<>();

    void add(double x, double y) {
        if (!covers(x, y)) {
            pending.add(new Point(x, y));
            if (pending.size() > LEAST_BATCH + hull.size()) {
                close();
            }
        }
    }

    /** Adds the point and its opposite, so that the largest sum is the largest magnitude. */
    void addBothSigns(double x, double y) {
        add(x, y);
        add(-x, -y);
    }

    /** Takes in the points that were added; due before {@link #furthest}. */
    void close() {
        pending.addAll(hull);
        pending.sort(null);
        List<Point> chain = new ArrayList<>();
        for (Point next : pending) {
            while (isLastHidden(chain, next)) {
                chain.remove(chain.size() - 1);
            }
            chain.add(next);
        }
        hull = chain;
        pending.clear();
    }

    Point furthest(double a, double b) {
        int low = 0;
        int high = hull.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            Point here = hull.get(middle);
            Point next = hull.get(middle + 1);
            if (a * (next.x - here.x) + b * (next.y - here.y) > 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return hull.get(low);
    }

    private boolean covers(double x, double y) {
        int low = 0;
        int high = hull.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (hull.get(middle).x < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == hull.size()) {
            return false;
        }
        return y <= hull.get(low).y || (low > 0 && isUnder(x, y, hull.get(low - 1), hull.get(low)));
    }

    private static boolean isLastHidden(List<Point> chain, Point next) {
        if (chain.isEmpty()) {
            return false;
        }
        Point last = chain.get(chain.size() - 1);
        return last.y <= next.y || (chain.size() > 1 && isUnder(last.x, last.y, chain.get(chain.size() - 2), next));
    }

    private static boolean isUnder(double x, double y, Point left, Point right) {
        return (y - left.y) * (right.x - left.x) <= (right.y - left.y) * (x - left.x);
    }
}
