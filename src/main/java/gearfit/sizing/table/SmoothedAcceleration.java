package gearfit.sizing.table;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The slope of a measured speed: the mean speed over the half window ahead, less that over the half behind, by the
 * time between them. A ramp longer than the window keeps its full slope.
 *
 * @param slopes in rpm/s, each from its sample to the next
 * @param restored the slopes with the peaks of ramps shorter than the window, if there are any
 * @param window in s; 0 if the slopes are those from sample to sample
 * @param noise of the speed, in rpm
 */
record SmoothedAcceleration(Signal slopes, Optional<Signal> restored, double window, double noise) {
    private static final double SHORTEST_WINDOW = 0.004;
    private static final double LONGEST_WINDOW = 0.2;

    /** The noise's peaks, at five sigma, may be this share of the peak acceleration. */
    private static final double NOISE_SHARE = 0.05 / 5;

    private static final int MOST_ROUNDS = 6;
    private static final int LONG_TRACE = 100_000;
    private static final int PROBES_PER_WINDOW = 2;

    /** Without a given window, it is the shortest that leaves little of the noise. */
    static SmoothedAcceleration of(Signal speed, OptionalDouble given) {
        double noise = Noise.of(speed);
        double step = speed.meanStep();
        double longest = Math.min(given.orElse(LONGEST_WINDOW), (speed.end() - speed.start()) / 4);
        double window = Math.min(given.orElse(SHORTEST_WINDOW), longest);
        double[] travel = travel(speed);
        double[] slopes = new double[speed.size()];
        double peak = given.isPresent() ? 0 : fill(slopes, speed, travel, window, searchStride(speed, window));
        for (int round = 0; round < MOST_ROUNDS && peak > 0; round++) {
            // White noise of sigma leaves sigma · √(2 · step / half) / half in the slope.
            double half = Math.pow(noise * Math.sqrt(2 * step) / (NOISE_SHARE * peak), 2.0 / 3);
            double needed = Math.min(2 * half, longest);
            if (needed <= 1.1 * Math.max(window, step)) {
                break;
            }
            window = needed;
            peak = fill(slopes, speed, travel, window, searchStride(speed, window));
        }
        if (given.isPresent() || searchStride(speed, window) > 1) {
            peak = fill(slopes, speed, travel, window, 1);
        }
        Optional<Signal> restored = window > step
                ? new ShortRamps(speed, travel, noise, window)
                        .restore(slopes, peak)
                        .map(speed::with)
                : Optional.empty();
        return new SmoothedAcceleration(speed.with(slopes), restored, window > step ? window : 0, noise);
    }

    /** To choose the window, a few probes along its length tell a long trace's peak well enough. */
    private static int searchStride(Signal speed, double window) {
        return speed.size() < LONG_TRACE ? 1 : Math.max(1, (int) (window / speed.meanStep() / PROBES_PER_WINDOW));
    }

    /** The integral of the speed up to each sample, from which any mean speed follows. */
    private static double[] travel(Signal speed) {
        double[] travel = new double[speed.size()];
        for (int index = 1; index < travel.length; index++) {
            double mean = (speed.value(index - 1) + speed.value(index)) / 2;
            travel[index] = travel[index - 1] + mean * (speed.time(index) - speed.time(index - 1));
        }
        return travel;
    }

    /**
     * Fills in the slopes for this window, and returns the steepest. Near its ends the window stays inside the trace.
     */
    private static double fill(double[] slopes, Signal speed, double[] travel, double window, int stride) {
        double half = window / 2;
        int[] cursors = new int[3];
        double peak = 0;
        for (int index = 0; index < slopes.length - 1; index += stride) {
            double seconds = speed.time(index + 1) - speed.time(index);
            if (window <= seconds) {
                slopes[index] = (speed.value(index + 1) - speed.value(index)) / seconds;
            } else {
                double middle = speed.time(index) + seconds / 2;
                double centre = Math.max(speed.start() + half, Math.min(speed.end() - half, middle));
                double difference = 0;
                for (int point = 0; point < cursors.length; point++) {
                    double time = centre + (point - 1) * half;
                    int at = speed.indexAt(time, cursors[point]);
                    cursors[point] = at;
                    double reached =
                            travel[at] + (speed.value(at) + speed.between(at, time)) / 2 * (time - speed.time(at));
                    difference += point == 1 ? -2 * reached : reached;
                }
                slopes[index] = difference / (half * half);
            }
            peak = Math.max(peak, Math.abs(slopes[index]));
        }
        slopes[slopes.length - 1] = slopes[slopes.length - 2];
        return peak;
    }
}
