package gearfit.sizing.cycle;

import gearfit.base.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Segments that repeat without end, condensed once, so that checking a drive costs the same for eight segments as for
 * a million samples. Speeds are in rpm and torques in Nm, at the gear unit's output. Safe to share between threads.
 */
public final class Cycle {
    private final List<Segment> segments;
    private final List<Segment> carried;
    private final double peakTorque;
    private final Optional<SpeedBand> unsmoothed;
    private final Heat whole = new Heat();
    private final SpeedBand allSpeeds;
    private final Forces forces;
    private final Rhythm rhythm;

    private final double period;
    private final Map<Double, Window> windows = new ConcurrentHashMap<>();
    private final Lazy<List<SpeedBand>> bands;

    private Cycle(
            List<Segment> segments, Optional<List<Segment>> braked, boolean sampled, Optional<SpeedBand> unsmoothed) {
        if (segments.isEmpty()) {
            throw new IllegalArgumentException("A cycle needs a segment");
        }
        this.segments = segments;
        this.carried = braked.orElse(segments);
        this.unsmoothed = unsmoothed;

        for (Segment segment : segments) {
            whole.add(segment, segment.seconds());
        }
        this.allSpeeds = SpeedBand.of(segments);
        this.peakTorque =
                braked.map(SpeedBand::of).orElse(allSpeeds).worst(1, 0).torque();
        this.bands = new Lazy<>(() -> SpeedBand.split(segments, peakSpeed()));
        this.forces = new Forces(segments, whole);

        this.rhythm = Rhythm.of(carried, sampled, whole.seconds(), peakSpeed(), peakTorque());
        this.period = whole.seconds() / Repetitions.count(segments, sampled);
    }

    public static Cycle of(List<Segment> segments) {
        return new Cycle(List.copyOf(segments), Optional.empty(), false, Optional.empty());
    }

    /**
     * A cycle in which the brake may hold the load. The motor bears the driven segments, and the gear unit the carried
     * ones; they differ only in the torque of a dwell.
     */
    public static Cycle braked(List<Segment> driven, List<Segment> carried) {
        return new Cycle(List.copyOf(driven), Optional.of(List.copyOf(carried)), false, Optional.empty());
    }

    /** A cycle of measured samples, where small changes are noise. The list is not copied and must not change. */
    public static Cycle sampled(List<Segment> samples) {
        return new Cycle(samples, Optional.empty(), true, Optional.empty());
    }

    /** As {@link #sampled(List)}, with the same samples as they are with the peaks that a stated smoothing hides. */
    public static Cycle sampled(List<Segment> samples, List<Segment> unsmoothed) {
        return new Cycle(samples, Optional.empty(), true, Optional.of(SpeedBand.of(unsmoothed)));
    }

    /** What the motor drives; a dwell on the brake is a rest. */
    public List<Segment> segments() {
        return segments;
    }

    public double seconds() {
        return whole.seconds();
    }

    /** The time not at rest; of one repetition, where the segments repeat themselves. */
    public double busySeconds() {
        return whole.busyShare() * period;
    }

    /** The time of one repetition, where the segments repeat themselves. */
    public double period() {
        return period;
    }

    /** The means over the whole cycle. */
    public Heat whole() {
        return whole;
    }

    public boolean turns() {
        return whole.meanSpeed() > 0;
    }

    public double peakSpeed() {
        return allSpeeds.to();
    }

    /** The most that the gear unit carries, also while the brake holds the load. */
    public double peakTorque() {
        return peakTorque;
    }

    /** The most that the motor drives or holds. */
    public double peakDrivenTorque() {
        return allSpeeds.worst(1, 0).torque();
    }

    /** The loads with the peaks that a stated smoothing hides, if it hides any. */
    public Optional<SpeedBand> unsmoothed() {
        return unsmoothed;
    }

    /** The cubic mean of the torque, weighted by revolutions; the peak if the shaft never turns. */
    public double equivalentTorque() {
        return turns() ? whole.cubicMeanTorque() : peakTorque;
    }

    public Forces forces() {
        return forces;
    }

    public Rhythm rhythm() {
        return rhythm;
    }

    public SpeedBand allSpeeds() {
        return allSpeeds;
    }

    /** The loads in steps of half a percent of the peak speed, for limits that change with speed. */
    public List<SpeedBand> speedBands() {
        return bands.get();
    }

    /** The worst stretches of so many seconds, which may span the cycle's end or many cycles. */
    public Window window(double seconds) {
        return windows.computeIfAbsent(seconds, length -> Window.of(this, length));
    }

    /** The corners of speed and torque over time: at most so many (ten or more), with every peak among them. */
    public List<PlotPoint> plot(int most) {
        return PlotPoint.of(carried, most);
    }
}
