package gearfit.sizing;

import gearfit.base.Phrase;
import java.util.Locale;

/** What is checked, in the order of the results. */
public enum CheckKind {
    MEAN_INPUT_SPEED("rpm", "Mean input speed", "Mittlere Eintriebsdrehzahl"),
    MAX_INPUT_SPEED("rpm", "Peak input speed", "Maximale Eintriebsdrehzahl"),
    ACCELERATION_TORQUE("Nm", "Acceleration torque", "Beschleunigungsmoment"),
    EMERGENCY_TORQUE("Nm", "Emergency-off torque", "NOT-AUS-Moment"),
    EQUIVALENT_TORQUE("Nm", "Equivalent torque", "Äquivalentes Drehmoment"),
    THERMAL_TORQUE("Nm", "Thermal torque", "Thermisches Grenzmoment"),
    AXIAL_FORCE("N", "Axial force", "Axialkraft"),
    RADIAL_FORCE("N", "Radial force", "Radialkraft"),
    TILTING_MOMENT("Nm", "Tilting moment", "Kippmoment"),
    EQUIVALENT_RADIAL_FORCE("N", "Equivalent radial force", "Äquivalente Radialkraft"),
    EQUIVALENT_TILTING_MOMENT("Nm", "Equivalent tilting moment", "Äquivalentes Kippmoment"),
    EMERGENCY_AXIAL_FORCE("N", "Emergency-off axial force", "NOT-AUS-Axialkraft"),
    EMERGENCY_RADIAL_FORCE("N", "Emergency-off radial force", "NOT-AUS-Radialkraft"),
    EMERGENCY_TILTING_MOMENT("Nm", "Emergency-off tilting moment", "NOT-AUS-Kippmoment"),
    MOTOR_SPEED("rpm", "Motor speed", "Motordrehzahl"),
    MOTOR_PEAK_TORQUE("Nm", "Motor peak torque", "Motorspitzenmoment"),
    MOTOR_RMS_TORQUE("Nm", "Motor RMS torque", "Motoreffektivmoment"),
    BRAKE("Nm", "Holding brake", "Haltebremse");

    private final String unit;
    private final String english;
    private final String german;

    CheckKind(String unit, String english, String german) {
        this.unit = unit;
        this.english = english;
        this.german = german;
    }

    /** The name in JSON output, as "thermal-torque". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** "rpm", "Nm" or "N". */
    public String unit() {
        return unit;
    }

    public Phrase title() {
        return new Phrase(english, german);
    }

    Phrase unitPhrase() {
        return new Phrase(unit, unit.replace("rpm", "1/min"));
    }
}
