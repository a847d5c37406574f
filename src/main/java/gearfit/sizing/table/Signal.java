package gearfit.sizing.table;

import java.util.Arrays;

/** The samples of one channel, at rising times in s. */
final class Signal {
    private static final int STEPS_PROBED = 1001;

    private double[] times;
    private double[] values;
    private int size;

    Signal() {
        this(new double[1024], new double[1024], 0);
    }

    Signal(double[] times, double[] values, int size) {
        this.times = times;
        this.values = values;
        this.size = size;
    }

    void add(double time, double value) {
        if (size == times.length) {
            times = Arrays.copyOf(times, size + size / 2);
            values = Arrays.copyOf(values, times.length);
        }
        times[size] = time;
        values[size++] = value;
    }

    int size() {
        return size;
    }

    double time(int index) {
        return times[index];
    }

    double value(int index) {
        return values[index];
    }

    double start() {
        return times[0];
    }

    double end() {
        return times[size - 1];
    }

    double meanStep() {
        return (end() - start()) / (size - 1);
    }

    /** The median among the first steps, which a gap does not change. */
    double usualStep() {
        double[] steps = new double[Math.min(size - 1, STEPS_PROBED)];
        Arrays.setAll(steps, index -> times[index + 1] - times[index]);
        Arrays.sort(steps);
        return steps[steps.length / 2];
    }

    double least() {
        return -extreme(-1);
    }

    double most() {
        return extreme(1);
    }

    /** Whether it stays within a tenth of its peak. */
    boolean isSteady() {
        return most() - least() <= peak() / 10;
    }

    private double extreme(int sign) {
        double extreme = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < size; index++) {
            extreme = sign * values[index] > extreme ? sign * values[index] : extreme;
        }
        return extreme;
    }

    /** Whether both have the same times; then this one lets its own go, which saves their memory. */
    boolean adoptTimes(Signal other) {
        boolean same = Arrays.equals(times, 0, size, other.times, 0, other.size);
        times = same ? other.times : times;
        return same;
    }

    /** Other values at the same times. */
    Signal with(double[] others) {
        return new Signal(times, others, size);
    }

    /** Moves the last value to the sample before it, if it is the larger. */
    void keepLastPeak() {
        if (Math.abs(values[size - 1]) > Math.abs(values[size - 2])) {
            values[size - 2] = values[size - 1];
        }
    }

    double peak() {
        double peak = 0;
        for (int index = 0; index < size; index++) {
            peak = Math.max(peak, Math.abs(values[index]));
        }
        return peak;
    }

    /** The last sample that is not after the time, searched forward from an earlier one. */
    int indexAt(double time, int from) {
        int index = from;
        while (index < size - 1 && times[index + 1] <= time) {
            index++;
        }
        return index;
    }

    /** The value on the line from this sample to the next; outside the samples, the nearest one's. */
    double between(int index, double time) {
        if (index == size - 1 || time <= times[index]) {
            return values[index];
        }
        return values[index]
                + (values[index + 1] - values[index]) * (time - times[index]) / (times[index + 1] - times[index]);
    }
}
