package gearfit.sizing.duty;

import gearfit.base.Phrase;
import gearfit.sizing.cycle.Mode;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Keys;
import java.util.ArrayList;
import java.util.List;

/** The keys at the top of a duty file, and those of a segment. */
public final class DutyKeys {
    /** The newest format of duty files that this release reads. */
    public static final int FORMAT = 1;

    public static final Key NAME = Keys.text("name", "sizing.name");
    public static final Key LOAD_INERTIA = Keys.number("load_inertia_kgm2", "kg·m²", "sizing.loadInertia")
            .notNegative()
            .orElse("0");
    public static final Key MODE = Keys.choice("mode", "sizing.operatingMode", modes());
    public static final Key HOURS = Keys.number("hours_per_day", "h", "sizing.dailyRunTime")
            .positiveUpTo(24)
            .orElse("8");
    public static final Key AMBIENT = Keys.number("ambient_C", "°C", "sizing.ambientTemperature")
            .between(-273, 1000)
            .orElse("20");
    public static final Key ALTITUDE = Keys.number("altitude_m", "m", "sizing.altitude")
            .between(-11_000, 100_000)
            .orElse("0");
    public static final Key LOAD_CHANGES =
            Keys.number("load_changes_per_hour", "1/h", "sizing.loadChanges").notNegative();
    public static final Key EMERGENCY_TORQUE = Keys.number("emergency_torque_Nm", "Nm", "sizing.emergencyOffTorque");
    public static final Key EMERGENCY_STOP =
            Keys.number("emergency_stop_s", "s", "sizing.emergencyStoppingTime").positive();
    public static final Key EMERGENCY_RADIAL = Keys.number("emergency_radial_N", "N", "sizing.emergencyOffRadialForce");
    public static final Key EMERGENCY_AXIAL = Keys.number("emergency_axial_N", "N", "sizing.emergencyOffAxialForce");
    public static final Key X2 =
            Keys.number("x2_mm", "mm", "sizing.radialForceShoulderX2").notNegative();
    public static final Key Y2 =
            Keys.number("y2_mm", "mm", "sizing.axialForceAxisY2").orElse("0");
    public static final Key POSITION = Keys.choice("mounting_position", "sizing.mountingPosition", positions())
            .orElse("EL1");

    /** What stands beside the segments, the mechanism or the table. */
    public static final List<Key> SETTINGS = List.of(
            NAME,
            LOAD_INERTIA,
            MODE,
            HOURS,
            AMBIENT,
            ALTITUDE,
            LOAD_CHANGES,
            EMERGENCY_TORQUE,
            EMERGENCY_STOP,
            EMERGENCY_RADIAL,
            EMERGENCY_AXIAL,
            X2,
            Y2,
            POSITION);

    static final Key TIME = Keys.number("time_s", "s", "sizing.time").positive().required();
    static final Key SPEED = Keys.number("speed_rpm", "rpm", "sizing.speed");
    static final Key END_SPEED = Keys.number("end_speed_rpm", "rpm", "sizing.endSpeed");
    static final Key TORQUE = Keys.number("torque_Nm", "Nm", "sizing.torque");
    static final Key RADIAL = Keys.number("radial_N", "N", "sizing.radialForce").orElse("0");
    static final Key AXIAL = Keys.number("axial_N", "N", "sizing.axialForce").orElse("0");

    /** The keys of an entry of "segments". A segment that moves needs its speed and its torque. */
    public static final List<Key> SEGMENT = List.of(TIME, SPEED, END_SPEED, TORQUE, RADIAL, AXIAL);

    private DutyKeys() {}

    private static List<Key.Choice> modes() {
        List<Key.Choice> modes = new ArrayList<>();
        for (Mode mode : Mode.values()) {
            modes.add(new Key.Choice(mode.id(), mode.label()));
        }
        return modes;
    }

    private static List<Key.Choice> positions() {
        List<Key.Choice> positions = new ArrayList<>();
        for (String position : List.of("EL1", "EL2", "EL3", "EL4", "EL5", "EL6")) {
            positions.add(new Key.Choice(position, Phrase.verbatim(position)));
        }
        return positions;
    }
}
