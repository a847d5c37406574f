package gearfit.sizing.mechanism;

import gearfit.base.Phrase;
import gearfit.sizing.form.Key;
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

    static final Key PROFILE = Key.choice(
                    "profile",
                    "Profile",
                    "Fahrprofil",
                    List.of(
                            new Key.Choice("trapezoid", new Phrase("trapezoid", "Trapez")),
                            new Key.Choice(TRIANGLE, new Phrase("triangle", "Dreieck")),
                            new Key.Choice(JERK_LIMITED, new Phrase("jerk-limited", "ruckbegrenzt")),
                            new Key.Choice(CONSTANT, new Phrase("constant speed", "konstante Geschwindigkeit"))))
            .orElse("trapezoid");
    static final Key TIME = Key.number("time_s", "s", "Time", "Verfahrzeit").positive();
    static final Key RAMP_TIME =
            Key.number("ramp_time_s", "s", "Time of each ramp", "Rampenzeit").positive();
    static final Key JERK_TIME =
            Key.number("jerk_time_s", "s", "Jerk time", "Ruckzeit").positive();
    static final Key DWELL =
            Key.number("dwell_s", "s", "Dwell afterwards", "Pause danach").notNegative();
    static final Key PAYLOAD =
            Key.number("payload_kg", "kg", "Payload", "Zuladung").notNegative();

    static final MoveKeys LINEAR = new MoveKeys(
            Key.number("distance_mm", "mm", "Distance", "Weg"),
            Key.number("speed_m_s", "m/s", "Speed", "Geschwindigkeit").positiveUpTo(1000),
            Key.number("acceleration_m_s2", "m/s²", "Acceleration", "Beschleunigung")
                    .positive(),
            Key.number("deceleration_m_s2", "m/s²", "Deceleration", "Verzögerung")
                    .positive(),
            Key.number("jerk_m_s3", "m/s³", "Jerk", "Ruck").positive(),
            Key.number("process_force_N", "N", "Process force", "Prozesskraft").notNegative(),
            0.001,
            1);

    static final MoveKeys ROTARY = new MoveKeys(
            Key.number("angle_deg", "°", "Angle", "Drehwinkel"),
            Key.number("speed_rpm", "rpm", "Speed", "Drehzahl").positiveUpTo(1e6),
            Key.number("acceleration_rad_s2", "rad/s²", "Acceleration", "Winkelbeschleunigung")
                    .positive(),
            Key.number("deceleration_rad_s2", "rad/s²", "Deceleration", "Winkelverzögerung")
                    .positive(),
            Key.number("jerk_rad_s3", "rad/s³", "Jerk", "Ruck").positive(),
            Key.number("process_torque_Nm", "Nm", "Process torque", "Prozessmoment")
                    .notNegative(),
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
