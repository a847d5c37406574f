package gearfit.sizing.table;

import java.util.Arrays;

/** Estimates a signal's noise, as a standard deviation, from how far its samples lie off their neighbours' line. */
final class Noise {
    private static final int MOST_PROBES = 20_000;
    private static final int FEWEST_PROBES = 20;
    private static final int NEARBY = 16;

    /** A fifth, half and three quarters of a white noise's deviations stay under so many sigma. */
    private static final double FIRST_QUINTILE = 0.2533 * Math.sqrt(1.5);

    private static final double MEDIAN = 0.6745 * Math.sqrt(1.5);
    private static final double THIRD_QUARTILE = 1.15 * Math.sqrt(1.5);
    private static final double BEYOND_NOISE = 6;

    /** Shares of the peak: a smaller bend may be a step of the resolution, and a larger one needs noise all over. */
    private static final double SMALL_BEND = 0.01;

    private static final double LARGE_BEND = 0.1;

    /** Beside a corner, the signal is straight to within this share of the corner's deviation. */
    private static final double STRAIGHT = 0.05;

    private Noise() {}

    /** Ramps, steps and corners do not count, even where a coarse trace has more corners than other samples. */
    static double of(Signal signal) {
        int stride = 1 + signal.size() / MOST_PROBES;
        double[] deviations = new double[MOST_PROBES];
        int count = 0;
        for (int index = 1; index < signal.size() - 1; index += stride) {
            deviations[count++] = deviation(signal, index);
        }
        Arrays.sort(deviations, 0, count);
        double peak = signal.peak();
        double largest = Math.max(LARGE_BEND * peak, BEYOND_NOISE * deviations[count / 5] / FIRST_QUINTILE);
        count = 0;
        for (int index = 1; index < signal.size() - 1; index += stride) {
            double deviation = deviation(signal, index);
            boolean off = signal.value(index - 1) == 0 && signal.value(index) == 0 && signal.value(index + 1) == 0;
            if (!off && deviation <= largest && !(deviation > SMALL_BEND * peak && isCorner(signal, index))) {
                deviations[count++] = deviation;
            }
        }
        Arrays.sort(deviations, 0, count);
        return count < FEWEST_PROBES ? 0 : deviations[count * 3 / 4] / THIRD_QUARTILE;
    }

    /** A rough figure for the samples around one. */
    static double near(Signal signal, int index) {
        double[] deviations = new double[2 * NEARBY + 1];
        for (int each = 0; each < deviations.length; each++) {
            deviations[each] = deviation(signal, index - NEARBY + each);
        }
        Arrays.sort(deviations);
        return deviations[NEARBY] / MEDIAN;
    }

    /** A corner bends one sample or two, and a stray sample bends three. */
    private static boolean isCorner(Signal signal, int index) {
        double straight = STRAIGHT * deviation(signal, index);
        boolean before = deviation(signal, index - 1) < straight;
        boolean after = deviation(signal, index + 1) < straight;
        return (before && (after || deviation(signal, index + 2) < straight))
                || (after && deviation(signal, index - 2) < straight);
    }

    private static double deviation(Signal signal, int index) {
        if (index < 1 || index > signal.size() - 2) {
            return 0;
        }
        double share =
                (signal.time(index) - signal.time(index - 1)) / (signal.time(index + 1) - signal.time(index - 1));
        double line = signal.value(index - 1) + share * (signal.value(index + 1) - signal.value(index - 1));
        return Math.abs(signal.value(index) - line);
    }
}
