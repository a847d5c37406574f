package gearfit.sizing;

import java.util.function.DoublePredicate;

/** Finds how far a figure can go. */
final class Bisection {
    private static final int STEPS = 12;

    private Bisection() {}

    /** The largest value that still holds, between one that does and one that may not. */
    static double largest(double from, double to, DoublePredicate holds) {
        if (holds.test(to)) {
            return to;
        }
        double low = from;
        double high = to;
        for (int step = 0; step < STEPS; step++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
