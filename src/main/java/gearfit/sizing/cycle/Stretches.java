package gearfit.sizing.cycle;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds the worst stretch of a given length in a cycle that repeats without end. */
final class Stretches {
    private final List<Segment> segments;
    private final double[] times;
    private final double[] integral;
    private final double period;

    Stretches(List<Segment> segments) {
        this.segments = segments;
        this.times = new double[segments.size() + 1];
        this.integral = new double[times.length];
        for (int index = 0; index < segments.size(); index++) {
            times[index + 1] = times[index] + segments.get(index).seconds();
        }
        this.period = times[segments.size()];
    }

    /** The stretch in which the quantity's integral is largest. */
    Heat worst(double length, ToDoubleFunction<Segment> quantity) {
        for (int index = 0; index < segments.size(); index++) {
            Segment segment = segments.get(index);
            integral[index + 1] = integral[index] + quantity.applyAsDouble(segment) * segment.seconds();
        }
        double wholeCycles = Math.floor(length / period);
        double remainder = Math.max(0, length - wholeCycles * period);
        double from = worstStart(remainder);
        Heat heat = new Heat();
        for (int index = 0; index < segments.size(); index++) {
            Segment segment = segments.get(index);
            double inside = overlap(index, from, remainder) + overlap(index, from - period, remainder);
            heat.add(segment, wholeCycles * segment.seconds() + inside);
        }
        return heat;
    }

    /** The worst stretch begins or ends where a segment does. */
    private double worstStart(double length) {
        double most = -1;
        double start = 0;
        for (double shift : new double[] {0, period - length}) {
            Cursor begin = new Cursor();
            Cursor end = new Cursor();
            for (int index = 0; index < segments.size(); index++) {
                double from = times[index] + shift;
                double sum = end.integralTo(from + length) - begin.integralTo(from);
                if (sum > most) {
                    most = sum;
                    start = from % period;
                }
            }
        }
        return start;
    }

    private double overlap(int index, double from, double length) {
        return Math.max(0, Math.min(times[index + 1], from + length) - Math.max(times[index], from));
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
