package gearfit.sizing.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds the long stretches of a cycle that its means would hide. Limits fall with speed, so the hardest stretch is
 * kept for each range of speed and each kind of load.
 */
final class HotStretches {
    /** IEC 60034-1 takes an intermittent duty's cycle to last ten minutes. In a longer one, a mean is too mild. */
    private static final double LONG_SECONDS = 600;

    private static final double STEP_SECONDS = 10;
    private static final int SPEED_RANGES = 40;
    private static final int MIX_STEPS = 10;
    private static final int MOST_STEPS = 200_000;

    /** How far above the mean a stretch must be: more where it is longer than the cycle, and cuts one anywhere. */
    private static final double ABOVE_WITHIN_A_CYCLE = 1.01;

    private static final double ABOVE_ACROSS_CYCLES = 1.05;

    private static final List<ToDoubleFunction<Heat>> LOADS = List.of(
            Heat::meanSpeed,
            Heat::rmsTorque,
            heat -> heat.rms(0, 1),
            heat -> heat.sustained(heat.cubicMeanTorque()),
            heat -> heat.sustained(heat.cubicMeanForce(1, 0)),
            heat -> heat.sustained(heat.cubicMeanForce(0, 1)));

    private HotStretches() {}

    /** The stretches as long as the series' window, and those of ten minutes if the cycle is longer than that. */
    static List<Heat> of(Cycle cycle, double window) {
        // With many cycles in the window, no stretch can be clearly above the mean.
        if (cycle.period() <= Math.min(LONG_SECONDS, window * (ABOVE_ACROSS_CYCLES - 1))) {
            return List.of();
        }
        List<Heat> steps = steps(cycle.segments(), Math.max(window, LONG_SECONDS) + 2 * STEP_SECONDS);
        List<Heat> hot = new ArrayList<>(hardest(steps, cycle, window));
        if (cycle.period() > LONG_SECONDS && window != LONG_SECONDS) {
            hot.addAll(hardest(steps, cycle, LONG_SECONDS));
        }
        return List.copyOf(hot);
    }

    /** The cycle in steps of equal length. Of a steady segment, no more is kept than fills a stretch. */
    private static List<Heat> steps(List<Segment> segments, double longest) {
        double period = 0;
        for (Segment segment : segments) {
            period += kept(segment, longest);
        }
        int count = (int) Math.min(Math.ceil(period / STEP_SECONDS), MOST_STEPS);
        double length = period / count;
        List<Heat> steps = new ArrayList<>(List.of(new Heat()));
        for (Segment segment : segments) {
            double seconds = kept(segment, longest);
            for (double done = 0; done < seconds; ) {
                Heat step = steps.get(steps.size() - 1);
                double room = steps.size() == count ? seconds : Math.max(0, length - step.seconds());
                double until = Math.min(seconds, done + room);
                step.add(segment.between(done / seconds, until / seconds), until - done);
                done = until;
                if (done < seconds) {
                    steps.add(new Heat());
                }
            }
        }
        return steps;
    }

    /**
     * The seconds of a segment that are kept. A very slow ramp is shortened too, but stays so long that its fast end
     * nearly fills a stretch.
     */
    private static double kept(Segment segment, double longest) {
        return Math.min(segment.seconds(), segment.startSpeed() == segment.endSpeed() ? longest : 50 * longest);
    }

    private static List<Heat> hardest(List<Heat> steps, Cycle cycle, double seconds) {
        int width = (int) Math.max(1, Math.round(seconds / steps.get(0).seconds()));
        double fastest = steps.stream().mapToDouble(Heat::meanSpeed).max().orElseThrow();
        double above = cycle.period() > seconds ? ABOVE_WITHIN_A_CYCLE : ABOVE_ACROSS_CYCLES;
        List<ToDoubleFunction<Heat>> mixes = mixes(cycle.whole());
        List<ToDoubleFunction<Heat>> loads =
                Stream.concat(LOADS.stream(), mixes.stream()).toList();
        Map<Integer, Heat> hardest = new TreeMap<>();
        Heat sliding = new Heat();
        for (int index = 0; index < width; index++) {
            sliding.add(steps.get(index % steps.size()), 1);
        }
        for (int start = 0; start < steps.size(); start++) {
            Heat stretch = new Heat();
            stretch.add(sliding, 1);
            if (isAbove(stretch, cycle.whole(), above)
                    || mixes.stream()
                            .anyMatch(mix -> mix.applyAsDouble(stretch) > above * mix.applyAsDouble(cycle.whole()))) {
                int range = fastest > 0 ? (int) (stretch.meanSpeed() / fastest * SPEED_RANGES) : 0;
                for (int kind = 0; kind < loads.size(); kind++) {
                    hardest.merge(
                            range * loads.size() + kind,
                            stretch,
                            BinaryOperator.maxBy(Comparator.comparingDouble(loads.get(kind))));
                }
            }
            sliding.add(steps.get((start + width) % steps.size()), 1);
            sliding.add(steps.get(start), -1);
        }
        return hardest.values().stream().distinct().toList();
    }

    /**
     * A tilting moment mixes the two forces, and a motor's torque mixes torque and acceleration, in shares that depend
     * on the drive. The stretch that is hardest in a mix need not be the hardest in either part.
     */
    private static List<ToDoubleFunction<Heat>> mixes(Heat whole) {
        double axial = whole.cubicMeanForce(1, 0);
        double radial = whole.cubicMeanForce(0, 1);
        double torque = whole.rmsTorque();
        double acceleration = whole.rms(0, 1);
        List<ToDoubleFunction<Heat>> mixes = new ArrayList<>();
        for (int step = 1; step < MIX_STEPS; step++) {
            double share = (double) step / MIX_STEPS;
            if (axial > 0 && radial > 0) {
                mixes.add(heat -> heat.sustained(heat.cubicMeanForce(share / axial, (1 - share) / radial)));
            }
            if (torque > 0 && acceleration > 0) {
                mixes.add(heat -> heat.rms(share / torque, (1 - share) / acceleration));
            }
        }
        return mixes;
    }

    private static boolean isAbove(Heat stretch, Heat whole, double factor) {
        return stretch.meanSpeed() > factor * whole.meanSpeed()
                || stretch.rmsTorque() > factor * whole.rmsTorque()
                || stretch.rms(0, 1) > factor * whole.rms(0, 1)
                || stretch.cubicMeanTorque() > factor * whole.cubicMeanTorque()
                || stretch.cubicMeanForce(1, 0) > factor * whole.cubicMeanForce(1, 0)
                || stretch.cubicMeanForce(0, 1) > factor * whole.cubicMeanForce(0, 1);
    }
}
