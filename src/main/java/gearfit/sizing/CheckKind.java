package gearfit.sizing;

import gearfit.base.Phrase;
import java.util.Locale;

/** What is checked, in the order of the results. */
public enum CheckKind {
    MEAN_INPUT_SPEED("rpm", new Phrase("Mean input speed", "Mittlere Eintriebsdrehzahl")),
    MAX_INPUT_SPEED("rpm", new Phrase("Peak input speed", "Maximale Eintriebsdrehzahl")),
    ACCELERATION_TORQUE("Nm", new Phrase("Acceleration torque", "Beschleunigungsmoment")),
    EMERGENCY_TORQUE("Nm", new Phrase("Emergency-off torque", "NOT-AUS-Moment")),
    EQUIVALENT_TORQUE("Nm", new Phrase("Equivalent torque", "Äquivalentes Drehmoment")),
    THERMAL_TORQUE("Nm", new Phrase("Thermal torque", "Thermisches Grenzmoment")),
    AXIAL_FORCE("N", new Phrase("Axial force", "Axialkraft")),
    RADIAL_FORCE("N", new Phrase("Radial force", "Radialkraft")),
    TILTING_MOMENT("Nm", new Phrase("Tilting moment", "Kippmoment")),
    EQUIVALENT_RADIAL_FORCE("N", new Phrase("Equivalent radial force", "Äquivalente Radialkraft")),
    EQUIVALENT_TILTING_MOMENT("Nm", new Phrase("Equivalent tilting moment", "Äquivalentes Kippmoment")),
    EMERGENCY_AXIAL_FORCE("N", new Phrase("Emergency-off axial force", "NOT-AUS-Axialkraft")),
    EMERGENCY_RADIAL_FORCE("N", new Phrase("Emergency-off radial force", "NOT-AUS-Radialkraft")),
    EMERGENCY_TILTING_MOMENT("Nm", new Phrase("Emergency-off tilting moment", "NOT-AUS-Kippmoment")),
    MOTOR_SPEED("rpm", new Phrase("Motor speed", "Motordrehzahl")),
    MOTOR_PEAK_TORQUE("Nm", new Phrase("Motor peak torque", "Motorspitzenmoment")),
    MOTOR_RMS_TORQUE("Nm", new Phrase("Motor RMS torque", "Motoreffektivmoment")),
    BRAKE("Nm", new Phrase("Holding brake", "Haltebremse"));

    private final String unit;
    private final Phrase title;

    CheckKind(String unit, Phrase title) {
        this.unit = unit;
        this.title = title;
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
        return title;
    }

    Phrase unitPhrase() {
        return new Phrase(unit, unit.replace("rpm", "1/min"));
    }
}
