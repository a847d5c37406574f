package gearfit.sizing.duty;

import gearfit.base.Phrase;
import gearfit.sizing.cycle.Mode;
import gearfit.sizing.form.Key;
import java.util.ArrayList;
import java.util.List;

/** The keys at the top of a duty file, and those of a segment. */
public final class DutyKeys {
    /** The newest format of duty files that this release reads. */
    public static final int FORMAT = 1;

    public static final Key NAME = Key.text("name", "Name", "Name");
    public static final Key LOAD_INERTIA = Key.number(
                    "load_inertia_kgm2", "kg·m²", "Load inertia", "Massenträgheitsmoment der Last")
            .notNegative()
            .orElse("0");
    public static final Key MODE = Key.choice("mode", "Operating mode", "Betriebsart", modes());
    public static final Key HOURS = Key.number("hours_per_day", "h", "Daily run time", "Tägliche Laufzeit")
            .positiveUpTo(24)
            .orElse("8");
    public static final Key AMBIENT = Key.number("ambient_C", "°C", "Ambient temperature", "Umgebungstemperatur")
            .between(-273, 1000)
            .orElse("20");
    public static final Key ALTITUDE = Key.number("altitude_m", "m", "Altitude", "Aufstellhöhe")
            .between(-11_000, 100_000)
            .orElse("0");
    public static final Key LOAD_CHANGES = Key.number("load_changes_per_hour", "1/h", "Load changes", "Lastwechsel")
            .notNegative();
    public static final Key EMERGENCY_TORQUE =
            Key.number("emergency_torque_Nm", "Nm", "Emergency-off torque", "NOT-AUS-Moment");
    public static final Key EMERGENCY_STOP = Key.number(
                    "emergency_stop_s", "s", "Emergency stopping time", "NOT-AUS-Bremszeit")
            .positive();
    public static final Key EMERGENCY_RADIAL =
            Key.number("emergency_radial_N", "N", "Emergency-off radial force", "NOT-AUS-Radialkraft");
    public static final Key EMERGENCY_AXIAL =
            Key.number("emergency_axial_N", "N", "Emergency-off axial force", "NOT-AUS-Axialkraft");
    public static final Key X2 = Key.number(
                    "x2_mm", "mm", "Radial force from the shoulder, x2", "Radialkraft ab Wellenschulter, x2")
            .notNegative();
    public static final Key Y2 = Key.number(
                    "y2_mm", "mm", "Axial force from the axis, y2", "Axialkraft ab Wellenachse, y2")
            .orElse("0");
    public static final Key POSITION = Key.choice("mounting_position", "Mounting position", "Einbaulage", positions())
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

    static final Key TIME =
            Key.number("time_s", "s", "Time", "Dauer").positive().required();
    static final Key SPEED = Key.number("speed_rpm", "rpm", "Speed", "Drehzahl");
    static final Key END_SPEED = Key.number("end_speed_rpm", "rpm", "End speed", "Enddrehzahl");
    static final Key TORQUE = Key.number("torque_Nm", "Nm", "Torque", "Drehmoment");
    static final Key RADIAL =
            Key.number("radial_N", "N", "Radial force", "Radialkraft").orElse("0");
    static final Key AXIAL =
            Key.number("axial_N", "N", "Axial force", "Axialkraft").orElse("0");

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
