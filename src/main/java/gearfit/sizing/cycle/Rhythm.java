package gearfit.sizing.cycle;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a cycle changes when it is repeated.
 *
 * @param mode reversing if the speed or the torque changes its sign, continuous if neither changes at all
 * @param loadChangesPerHour the most of: torque reversals, changes of direction, starts, and torque pulses
 * @param speedJump the largest step in rpm between the end of a segment and the start of the next
 * @param swing the angle in degrees to either side of the middle, if the shaft only goes to and fro
 */
public record Rhythm(Mode mode, double loadChangesPerHour, double speedJump, OptionalDouble swing) {
    /** The share of its peak within which a measured signal counts as zero, or as steady. */
    private static final double NOISE = 0.05;

    private static final double ROUNDING = 1e-9;
    private static final double NO_DRIFT = 0.02;

    static Rhythm of(List<Segment> segments, boolean sampled, double seconds, double peakSpeed, double peakTorque) {
        double share = sampled ? NOISE : ROUNDING;
        ChangeCounter speed = new ChangeCounter(share * peakSpeed);
        ChangeCounter torque = new ChangeCounter(share * peakTorque);
        double jump = 0;
        double before = segments.get(segments.size() - 1).endSpeed();
        for (Segment segment : segments) {
            speed.add(segment.startSpeed());
            speed.add(segment.endSpeed());
            torque.add(segment.torque());
            jump = Math.max(jump, Math.abs(segment.startSpeed() - before));
            before = segment.endSpeed();
        }
        Mode mode = speed.reversals() + torque.reversals() > 0
                ? Mode.REVERSING
                : speed.isSteady() && torque.isSteady() ? Mode.CONTINUOUS : Mode.CYCLIC;
        int pulses = torque.reversals() > 0 ? torque.reversals() : torque.starts();
        int changes = Math.max(pulses, Math.max(speed.reversals(), speed.starts()));
        return new Rhythm(
                mode,
                Math.rint(changes * 3600 / seconds * 1e6) / 1e6,
                sampled || jump <= ROUNDING * peakSpeed ? 0 : jump,
                speed.reversals() > 0 ? swing(segments) : OptionalDouble.empty());
    }

    private static OptionalDouble swing(List<Segment> segments) {
        double position = 0;
        double least = 0;
        double most = 0;
        for (Segment segment : segments) {
            double turningPoint = position;
            if (segment.passesZero()) {
                double share = segment.startSpeed() / (segment.startSpeed() - segment.endSpeed());
                turningPoint += segment.startSpeed() / 2 * share * segment.seconds() / 60;
            }
            position += segment.turns();
            least = Math.min(least, Math.min(position, turningPoint));
            most = Math.max(most, Math.max(position, turningPoint));
        }
        return Math.abs(position) <= NO_DRIFT * (most - least)
                ? OptionalDouble.of((most - least) * 180)
                : OptionalDouble.empty();
    }

    /** Counts around the closed cycle how often a value leaves zero and changes its sign. */
    private static final class ChangeCounter {
        private final double noise;
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;
        private boolean begun;
        private boolean firstOn;
        private boolean on;
        private double firstSign;
        private double sign;
        private int starts;
        private int reversals;

        ChangeCounter(double noise) {
            this.noise = noise;
        }

        void add(double value) {
            least = Math.min(least, value);
            most = Math.max(most, value);
            // Two thresholds, so that noise around one of them counts once.
            boolean now = Math.abs(value) > (on ? noise / 2 : noise);
            firstOn = begun ? firstOn : now;
            starts += begun && now && !on ? 1 : 0;
            begun = true;
            on = now;
            if (Math.abs(value) > noise) {
                reversals += sign * value < 0 ? 1 : 0;
                sign = Math.signum(value);
                firstSign = firstSign == 0 ? sign : firstSign;
            }
        }

        int starts() {
            return starts + (firstOn && !on ? 1 : 0);
        }

        int reversals() {
            return reversals + (firstSign * sign < 0 ? 1 : 0);
        }

        boolean isSteady() {
            return most - least <= 2 * noise;
        }
    }
}
