package gearfit.sizing.table;

import gearfit.base.Messages;
import gearfit.input.Limits;
import gearfit.input.grid.Grid;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;

/** Every instant at which any channel has a sample, so that no channel loses a peak. */
final class TimeBase {
    private static final double SAME_INSTANT = 1e-9;
    private static final double RAGGED_SAMPLES = 2.5;

    private final Signal instants;

    private TimeBase(Signal instants) {
        this.instants = instants;
    }

    static TimeBase of(Grid grid, Signal speed, Map<Channel, Signal> signals) {
        boolean shared = true;
        for (Map.Entry<Channel, Signal> each : signals.entrySet()) {
            Signal signal = each.getValue();
            shared &= signal.adoptTimes(speed);
            double gap = Math.max(Math.abs(signal.start() - speed.start()), Math.abs(signal.end() - speed.end()));
            if (gap > RAGGED_SAMPLES * Math.max(signal.meanStep(), speed.meanStep())) {
                throw grid.error(
                        Messages.text("sizing.speedBeginEndS", each.getKey().noun(), gap));
            }
        }
        return new TimeBase(shared ? speed : union(grid, signals.values()));
    }

    /** The signal on straight lines between its samples. */
    Signal joined(Signal signal) {
        return resampled(signal, true);
    }

    /** The signal with each sample held until the next. The last has no next, so the step before it takes the larger. */
    Signal held(Signal signal) {
        Signal held = resampled(signal, false);
        held.keepLastPeak();
        return held;
    }

    private Signal resampled(Signal signal, boolean joined) {
        if (signal.adoptTimes(instants)) {
            return signal;
        }
        double[] values = new double[instants.size()];
        int at = 0;
        for (int index = 0; index < values.length; index++) {
            double time = instants.time(index);
            at = signal.indexAt(time + SAME_INSTANT / 2, at);
            values[index] = joined ? signal.between(at, time) : signal.value(at);
        }
        return instants.with(values);
    }

    private static Signal union(Grid grid, Collection<Signal> channels) {
        Signal[] signals = channels.toArray(new Signal[0]);
        int[] next = new int[signals.length];
        double[] times = new double
                [Math.min(
                        Limits.SAMPLES, channels.stream().mapToInt(Signal::size).sum())];
        int count = 0;
        for (double time = earliest(signals, next); Double.isFinite(time); time = earliest(signals, next)) {
            if (count == times.length) {
                throw Limits.exceeded(grid.place(), Limits.SAMPLES, "sizing.instants", "input.cutRecordingFewCycles");
            }
            times[count++] = time;
            for (int each = 0; each < signals.length; each++) {
                next[each] +=
                        next[each] < signals[each].size() && signals[each].time(next[each]) <= time + SAME_INSTANT / 2
                                ? 1
                                : 0;
            }
        }
        double[] instants = Arrays.copyOf(times, count);
        return new Signal(instants, instants, count);
    }

    private static double earliest(Signal[] signals, int[] next) {
        double time = Double.POSITIVE_INFINITY;
        for (int each = 0; each < signals.length; each++) {
            time = next[each] < signals[each].size() ? Math.min(time, signals[each].time(next[each])) : time;
        }
        return time;
    }
}
