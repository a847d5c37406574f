package gearfit.sizing.mechanism;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.input.Node;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One entry of "moves": a stroke, worked out from what the entry gives, then a dwell. Either may be absent. */
final class Move {
    private static final double ROUNDING = 1e-9;

    private final Node node;
    private final Values values;
    private final MoveKeys keys;
    private final List<Key> used = new ArrayList<>();
    private final List<Default> defaults = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final Optional<Stroke> stroke;

    Move(Node node, Values values, MoveKeys keys) {
        this.node = node;
        this.values = values;
        this.keys = keys;
        boolean moves = keys.motion().stream().anyMatch(values::has);
        if (!moves && dwell() == 0) {
            throw node.error(Messages.text(
                    "sizing.nothingHappensHereGive", keys.distance().name()));
        }
        this.stroke = moves ? Optional.of(solve()) : Optional.empty();
        for (Key key : keys.motion()) {
            if (values.has(key) && !used.contains(key)) {
                throw values.error(key, Messages.text("sizing.moveFixedWithoutProfile"));
            }
        }
    }

    Optional<Stroke> stroke() {
        return stroke;
    }

    /** 1 forward, -1 backward. */
    double direction() {
        return Math.signum(values.findNumber(keys.distance()).orElse(1));
    }

    /** An error at this move. */
    BadInputException error(String what) {
        return node.error(what);
    }

    double dwell() {
        return values.findNumber(MoveKeys.DWELL).orElse(0);
    }

    double payload() {
        return values.findNumber(MoveKeys.PAYLOAD).orElse(0);
    }

    OptionalDouble process() {
        return values.findNumber(keys.process());
    }

    List<Default> defaults() {
        List<Default> all = new ArrayList<>(values.defaults());
        all.addAll(defaults);
        return all;
    }

    List<Remark> remarks() {
        return remarks;
    }

    private Stroke solve() {
        used.add(MoveKeys.PROFILE);
        String profile = values.text(MoveKeys.PROFILE);
        if (profile.equals(MoveKeys.CONSTANT)) {
            return steady();
        }
        boolean triangle = profile.equals(MoveKeys.TRIANGLE);
        boolean smooth = profile.equals(MoveKeys.JERK_LIMITED);
        double distance = distance();
        if (values.has(MoveKeys.TIME)) {
            return byTime(distance, triangle, smooth);
        }
        if (values.has(keys.acceleration())) {
            return byAcceleration(distance, triangle, smooth);
        }
        if (triangle || !values.has(keys.speed()) || !values.has(MoveKeys.RAMP_TIME)) {
            throw node.error(Messages.text(
                    "sizing.distanceAloneDoesNot",
                    keys.speed().name(),
                    keys.acceleration().name()));
        }
        double ramp = use(MoveKeys.RAMP_TIME);
        if (distance < speed() * ramp * (1 - ROUNDING)) {
            throw values.error(MoveKeys.RAMP_TIME, Messages.text("sizing.rampsAloneGoFurther"));
        }
        return withRamps(speed(), ramp, distance / speed() - ramp, smooth);
    }

    private Stroke steady() {
        double speed = values.has(keys.speed()) ? speed() : distance() / use(MoveKeys.TIME);
        double seconds = values.has(MoveKeys.TIME) ? use(MoveKeys.TIME) : distance() / speed;
        return new Stroke(speed, 0, seconds, 0, 0);
    }

    private Stroke byTime(double distance, boolean triangle, boolean smooth) {
        double seconds = use(MoveKeys.TIME);
        double ramp = seconds / 2;
        if (!triangle && values.has(MoveKeys.RAMP_TIME)) {
            ramp = use(MoveKeys.RAMP_TIME);
            if (ramp > seconds / 2 * (1 + ROUNDING)) {
                throw values.error(MoveKeys.RAMP_TIME, Messages.text("sizing.twoSuchRampsTake"));
            }
        } else if (!triangle && values.has(keys.speed())) {
            ramp = seconds - distance / speed();
            if (ramp <= seconds * ROUNDING || ramp > seconds / 2 * (1 + ROUNDING)) {
                double mean = distance / seconds / keys.speedUnit();
                throw values.error(keys.speed(), Messages.text("sizing.distanceTimeMustAbove", mean, 2 * mean));
            }
        } else if (!triangle) {
            ramp = seconds / 3;
            defaults.add(Default.of(MoveKeys.RAMP_TIME, Messages.phrase("sizing.thirdTime")));
        }
        return withRamps(distance / (seconds - ramp), ramp, seconds - 2 * ramp, smooth);
    }

    private Stroke withRamps(double speed, double ramp, double cruise, boolean smooth) {
        double jerkTime = 0;
        if (smooth && values.has(MoveKeys.JERK_TIME)) {
            jerkTime = use(MoveKeys.JERK_TIME);
            if (jerkTime > ramp / 2 * (1 + ROUNDING)) {
                throw values.error(MoveKeys.JERK_TIME, Messages.text("sizing.mostHalfRampS", ramp / 2));
            }
        } else if (smooth) {
            jerkTime = ramp / 2;
            defaults.add(Default.of(MoveKeys.JERK_TIME, Messages.phrase("sizing.halfARamp")));
        }
        return new Stroke(speed, ramp, cruise, ramp, jerkTime);
    }

    /** As a controller does it: the jerk time lengthens each ramp, and a short move stays under its speed. */
    private Stroke byAcceleration(double distance, boolean triangle, boolean smooth) {
        double up = use(keys.acceleration());
        double down = values.has(keys.deceleration()) ? use(keys.deceleration()) : up;
        double jerkTime = 0;
        if (smooth) {
            jerkTime = values.has(keys.jerk()) ? Math.max(up, down) / use(keys.jerk()) : use(MoveKeys.JERK_TIME);
        }
        double perSpeed = (1 / up + 1 / down) / 2;
        double reachable = 2 * distance / (jerkTime + Math.sqrt(jerkTime * jerkTime + 4 * perSpeed * distance));
        double wanted = triangle && !values.has(keys.speed()) ? reachable : speed();
        if (triangle && wanted < reachable * (1 - ROUNDING)) {
            throw values.error(keys.speed(), Messages.text("sizing.triangleWouldGoFaster"));
        }
        if (!triangle && wanted > reachable * (1 + ROUNDING)) {
            remarks.add(Remark.of(
                    Topic.READING,
                    Messages.phrase(
                            "sizing.moveTooShortSpeed",
                            node.path(),
                            reachable / keys.speedUnit(),
                            keys.speed().unit())));
        }
        double speed = Math.min(wanted, reachable);
        double cruise = distance / speed - speed * perSpeed - jerkTime;
        return new Stroke(speed, speed / up + jerkTime, cruise, speed / down + jerkTime, jerkTime);
    }

    private double distance() {
        double distance = Math.abs(use(keys.distance()));
        if (distance < 1e-6) {
            throw values.error(keys.distance(), Messages.text("sizing.moveNeedsDistancePause"));
        }
        return distance * keys.distanceUnit();
    }

    private double speed() {
        return use(keys.speed()) * keys.speedUnit();
    }

    /** The value of a key that the move needs. Keys that are given and never used are refused. */
    private double use(Key key) {
        used.add(key);
        // The node words the error for a key that is missing.
        return values.findNumber(key).orElseGet(() -> node.get(key.name()).number());
    }
}
