package gearfit.sizing.cycle;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Slides a window of a given length over a cycle that repeats without end, to find a quantity's largest mean. */
final class SlidingMean {
    private final List<Segment> segments;
    private final double[] times;
    private final double[] integral;
    private final double period;
    private final double wholeCycles;
    private final double remainder;

    SlidingMean(List<Segment> segments, double length) {
        this.segments = segments;
        this.times = new double[segments.size() + 1];
        this.integral = new double[times.length];
        for (int index = 0; index < segments.size(); index++) {
            times[index + 1] = times[index] + segments.get(index).seconds();
        }
        this.period = times[segments.size()];
        this.wholeCycles = Math.floor(length / period);
        this.remainder = Math.max(0, Math.min(period, length - wholeCycles * period));
    }

    /** The quantity's largest mean over a stretch. That stretch begins or ends where a segment does. */
    double worstMean(ToDoubleFunction<Segment> quantity) {
        for (int index = 0; index < segments.size(); index++) {
            Segment segment = segments.get(index);
            integral[index + 1] = integral[index] + quantity.applyAsDouble(segment) * segment.seconds();
        }
        double most = -1;

        Cursor ahead = new Cursor();
        Cursor behind = new Cursor();
        double total = integral[segments.size()];
        for (int index = 0; index < segments.size(); index++) {
            double fromHere = ahead.integralTo(times[index] + remainder) - integral[index];
            double upToHere = total + integral[index] - behind.integralTo(times[index] + period - remainder);
            most = Math.max(most, Math.max(fromHere, upToHere));
        }
        return (wholeCycles * total + most) / (wholeCycles * period + remainder);
    }

    /** Reads the integral at times that never fall. */
    private final class Cursor {
        private int index;
        private int laps;

        double integralTo(double time) {
            while (time - laps * period > times[index + 1]) {
                index++;
                if (index == segments.size()) {
                    index = 0;
                    laps++;
                }
            }
            double span = times[index + 1] - times[index];
            double share = span > 0 ? (time - laps * period - times[index]) / span : 0;
            return laps * integral[segments.size()] + integral[index] + share * (integral[index + 1] - integral[index]);
        }
    }
}
