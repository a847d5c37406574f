package gearfit.sizing.table;

import java.util.Optional;

/** Gives ramps that are shorter than the smoothing window their slope back. */
final class ShortRamps {
    /** White noise does not reach so many sigma, even in millions of samples. */
    private static final double BEYOND_NOISE = 6.5;

    /** The share of the peak speed that is taken for noise in any case: a rare step of the resolution is no ramp. */
    private static final double LEAST_NOISE = 0.002;

    /** A ramp as long as the window keeps 0.75 of its slope in twice the window, and a shorter one less. */
    private static final double KEPT_BY_SHORT_RAMP = 0.72;

    /** The share of the peak slope from which a slope's shape is more than noise. */
    private static final double STEEP = 0.3;

    private final Signal speed;
    private final double[] travel;
    private final double measuredNoise;
    private final double noise;

    /** The samples in half the window. */
    private final double halfWindow;

    ShortRamps(Signal speed, double[] travel, double noise, double window) {
        this.speed = speed;
        this.travel = travel;
        this.measuredNoise = noise;
        this.noise = Math.max(noise, LEAST_NOISE * speed.peak());
        this.halfWindow = window / 2 / speed.meanStep();
    }

    /** The smoothed slopes, raised where a shorter window shows more; nothing if it does so nowhere. */
    Optional<double[]> restore(double[] smoothed, double peak) {
        double[] raised = new double[0];
        for (int index = 0; index < smoothed.length - 1; index++) {
            double slope = steepest(index, smoothed[index], peak);
            if (Math.abs(slope) > Math.abs(smoothed[index])) {
                raised = raised.length == 0 ? smoothed.clone() : raised;
                raised[index] = slope;
            }
        }
        return raised.length == 0 ? Optional.empty() : Optional.of(raised);
    }

    private double steepest(int index, double smoothed, double peak) {
        double steepest = smoothed;
        int wide = (int) Math.round(2 * halfWindow);
        if (Math.abs(smoothed) > STEEP * peak
                && fits(index, wide)
                && slope(index, wide) / smoothed < KEPT_BY_SHORT_RAMP) {
            steepest = steeper(steepest, slope(index, (int) (halfWindow / 2)));
        }
        // Each window is twice the last, and is tried four times along its own length.
        for (int half = 0; half < halfWindow && fits(index, half); half = Math.max(1, 2 * half)) {
            if (half > 2 && (index & (half / 2 - 1)) != 0) {
                break;
            }
            double slope = slope(index, half);
            double excess = Math.abs(slope) - Math.abs(smoothed);
            if (excess > 0) {
                double noiseToExplainIt = excess / (BEYOND_NOISE * noiseGain(index, half));
                // Some drives are noisier at speed than over the whole trace.
                if (noiseToExplainIt > noise && !isNoisyNear(index, noiseToExplainIt)) {
                    // The largest of many noisy figures lies too high, so one sigma comes off.
                    steepest = steeper(steepest, slope - Math.copySign(measuredNoise * noiseGain(index, half), slope));
                }
            }
        }
        return steepest;
    }

    private boolean isNoisyNear(int index, double noiseToExplainIt) {
        double local = Noise.near(speed, index);
        return local > 2 * noise && 2 * local > noiseToExplainIt;
    }

    private boolean fits(int index, int half) {
        return index >= half && index + half < speed.size();
    }

    /** Over so many samples to either side; with none, to the next sample. */
    private double slope(int index, int half) {
        if (half == 0) {
            return (speed.value(index + 1) - speed.value(index)) / (speed.time(index + 1) - speed.time(index));
        }
        double ahead = speed.time(index + half) - speed.time(index);
        double behind = speed.time(index) - speed.time(index - half);
        double rise = (travel[index + half] - travel[index]) * behind - (travel[index] - travel[index - half]) * ahead;
        return 2 * rise / (ahead * behind * (ahead + behind));
    }

    /** The noise in that slope for each rpm of white noise on the speed. */
    private double noiseGain(int index, int half) {
        return half == 0
                ? Math.sqrt(2) / (speed.time(index + 1) - speed.time(index))
                : 2 * Math.sqrt(2 * half - 1.5) / (half * (speed.time(index + half) - speed.time(index - half)));
    }

    private static double steeper(double one, double other) {
        return Math.abs(other) > Math.abs(one) ? other : one;
    }
}
