package gearfit.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import java.util.Locale;

/** What is checked, in the order of the results. */
public enum CheckKind {
    MEAN_INPUT_SPEED("rpm", Messages.phrase("sizing.meanInputSpeed")),
    MAX_INPUT_SPEED("rpm", Messages.phrase("sizing.peakInputSpeed")),
    ACCELERATION_TORQUE("Nm", Messages.phrase("sizing.accelerationTorque")),
    EMERGENCY_TORQUE("Nm", Messages.phrase("sizing.emergencyOffTorque")),
    EQUIVALENT_TORQUE("Nm", Messages.phrase("sizing.equivalentTorque")),
    THERMAL_TORQUE("Nm", Messages.phrase("sizing.thermalTorque")),
    AXIAL_FORCE("N", Messages.phrase("sizing.axialForce")),
    RADIAL_FORCE("N", Messages.phrase("sizing.radialForce")),
    TILTING_MOMENT("Nm", Messages.phrase("sizing.tiltingMoment")),
    EQUIVALENT_RADIAL_FORCE("N", Messages.phrase("sizing.equivalentRadialForce")),
    EQUIVALENT_TILTING_MOMENT("Nm", Messages.phrase("sizing.equivalentTiltingMoment")),
    EMERGENCY_AXIAL_FORCE("N", Messages.phrase("sizing.emergencyOffAxialForce")),
    EMERGENCY_RADIAL_FORCE("N", Messages.phrase("sizing.emergencyOffRadialForce")),
    EMERGENCY_TILTING_MOMENT("Nm", Messages.phrase("sizing.emergencyOffTiltingMoment")),
    MOTOR_SPEED("rpm", Messages.phrase("sizing.motorSpeed")),
    MOTOR_PEAK_TORQUE("Nm", Messages.phrase("sizing.motorPeakTorque")),
    MOTOR_RMS_TORQUE("Nm", Messages.phrase("sizing.motorRmsTorque")),
    BRAKE("Nm", Messages.phrase("sizing.holdingBrake"));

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
        return Messages.unit(unit);
    }
}
