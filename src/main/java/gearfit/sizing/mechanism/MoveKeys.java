package gearfit.sizing.mechanism;

import gearfit.base.Messages;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Keys;
import java.util.ArrayList;
import java.util.List;

/**
 * The keys of a move, along a line or about an axis.
 *
 * @param distanceUnit the distance's unit in m or rad
 * @param speedUnit the speed's unit in m/s or rad/s
 */
record MoveKeys(
        Key distance,
        Key speed,
        Key acceleration,
        Key deceleration,
        Key jerk,
        Key process,
        double distanceUnit,
        double speedUnit) {

    static final String TRIANGLE = "triangle";
    static final String JERK_LIMITED = "jerk-limited";
    static final String CONSTANT = "constant";

    static final Key PROFILE = Keys.choice(
                    "profile",
                    "sizing.profile",
                    List.of(
                            new Key.Choice("trapezoid", Messages.phrase("sizing.trapezoid")),
                            new Key.Choice(TRIANGLE, Messages.phrase("sizing.triangle")),
                            new Key.Choice(JERK_LIMITED, Messages.phrase("sizing.jerkLimited")),
                            new Key.Choice(CONSTANT, Messages.phrase("sizing.constantSpeed"))))
            .orElse("trapezoid");
    static final Key TIME = Keys.number("time_s", "s", "sizing.moveTime").positive();
    static final Key RAMP_TIME =
            Keys.number("ramp_time_s", "s", "sizing.timeOfEachRamp").positive();
    static final Key JERK_TIME =
            Keys.number("jerk_time_s", "s", "sizing.jerkTime").positive();
    static final Key DWELL =
            Keys.number("dwell_s", "s", "sizing.dwellAfterwards").notNegative();
    static final Key PAYLOAD = Keys.number("payload_kg", "kg", "sizing.payload").notNegative();

    static final MoveKeys LINEAR = new MoveKeys(
            Keys.number("distance_mm", "mm", "sizing.distance"),
            Keys.number("speed_m_s", "m/s", "sizing.linearSpeed").positiveUpTo(1000),
            Keys.number("acceleration_m_s2", "m/s²", "sizing.acceleration").positive(),
            Keys.number("deceleration_m_s2", "m/s²", "sizing.deceleration").positive(),
            Keys.number("jerk_m_s3", "m/s³", "sizing.jerk").positive(),
            Keys.number("process_force_N", "N", "sizing.processForce").notNegative(),
            0.001,
            1);

    static final MoveKeys ROTARY = new MoveKeys(
            Keys.number("angle_deg", "°", "sizing.angle"),
            Keys.number("speed_rpm", "rpm", "sizing.speed").positiveUpTo(1e6),
            Keys.number("acceleration_rad_s2", "rad/s²", "sizing.angularAcceleration")
                    .positive(),
            Keys.number("deceleration_rad_s2", "rad/s²", "sizing.decelerationLabel")
                    .positive(),
            Keys.number("jerk_rad_s3", "rad/s³", "sizing.jerk").positive(),
            Keys.number("process_torque_Nm", "Nm", "sizing.processTorque").notNegative(),
            Math.PI / 180,
            Math.PI / 30);

    /** The keys that describe a motion, unlike a dwell's. */
    List<Key> motion() {
        return List.of(distance, PROFILE, TIME, speed, acceleration, deceleration, RAMP_TIME, JERK_TIME, jerk);
    }

    List<Key> all() {
        List<Key> keys = new ArrayList<>(motion());
        keys.addAll(List.of(DWELL, process));
        if (equals(LINEAR)) {
            keys.add(PAYLOAD);
        }
        return List.copyOf(keys);
    }
}
