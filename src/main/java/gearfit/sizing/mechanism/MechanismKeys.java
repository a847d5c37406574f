package gearfit.sizing.mechanism;

import gearfit.base.Messages;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Keys;
import java.util.List;

/** The keys of "mechanism". */
final class MechanismKeys {
    static final String GEAR_UNIT = "gear-unit";
    static final String BRAKE = "brake";

    static final Key MASS =
            Keys.number("mass_kg", "kg", "sizing.movedMass").notNegative().required();
    static final Key INCLINE = Keys.number("incline_deg", "°", "sizing.inclineForwardIsUp")
            .between(-90, 90)
            .orElse("0");
    private static final Key ANY_FRICTION =
            Keys.number("friction", "", "sizing.frictionCoefficient").between(0, 2);
    static final Key GUIDE_FRICTION = ANY_FRICTION.orElse("0.02");
    static final Key BELT_FRICTION = ANY_FRICTION.required();
    static final Key DRAG = Keys.number("friction_N", "N", "sizing.furtherFrictionForce")
            .notNegative()
            .orElse("0");
    static final Key PROCESS_FORCE = Keys.number("process_force_N", "N", "sizing.processForce")
            .notNegative()
            .orElse("0");

    static final Key PINION = length("pinion_diameter_mm", "sizing.pinionPitchDiameter", 3);
    static final Key HELIX =
            Keys.number("helix_deg", "°", "sizing.helixAngle").between(-45, 45).orElse("0");
    static final Key PRESSURE_ANGLE = Keys.number("pressure_angle_deg", "°", "sizing.normalPressureAngle")
            .between(0, 45)
            .orElse("20");

    static final Key PULLEY = length("pulley_diameter_mm", "sizing.pulleyPitchDiameter", 3);
    static final Key DRUM = length("drum_diameter_mm", "sizing.drumDiameter", 3);
    static final Key PRETENSION = Keys.number("pretension_N", "N", "sizing.pretensionOfEachStrand")
            .notNegative()
            .required();
    static final Key BELT_MASS =
            Keys.number("belt_mass_kg", "kg", "sizing.beltMass").notNegative().orElse("0");

    static final Key LEAD = length("lead_mm", "sizing.lead", 0.1);
    static final Key SCREW_DIAMETER = length("screw_diameter_mm", "sizing.screwDiameter", 1);
    static final Key SCREW_LENGTH = length("screw_length_mm", "sizing.screwLength", 10);
    static final Key DENSITY = Keys.number("density_kg_m3", "kg/m³", "sizing.screwDensity")
            .between(500, 25_000)
            .orElse("7850");

    static final Key TABLE_DIAMETER =
            Keys.number("table_diameter_mm", "mm", "sizing.diameterAsADisc").positiveUpTo(1e6);
    static final Key TABLE_INERTIA = Keys.number("table_inertia_kgm2", "kg·m²", "sizing.inertiaAboutTheAxis")
            .notNegative();
    static final Key TILT = Keys.number("tilt_deg", "°", "sizing.tiltAxisUpright")
            .between(0, 180)
            .orElse("0");
    static final Key ECCENTRICITY = Keys.number("eccentricity_mm", "mm", "sizing.centreMassAxis")
            .between(0, 1e6)
            .orElse("0");
    static final Key PROCESS_TORQUE = Keys.number("process_torque_Nm", "Nm", "sizing.processTorque")
            .notNegative()
            .orElse("0");

    static final Key COUNTERWEIGHT = Keys.number("counterweight_kg", "kg", "sizing.counterweight")
            .notNegative()
            .orElse("0");
    static final Key FALLS =
            Keys.number("falls", "", "sizing.ropeFalls").between(1, 100).orElse("1");

    static final Key FRICTION_TORQUE = Keys.number("friction_Nm", "Nm", "sizing.frictionTorqueMechanism")
            .notNegative()
            .orElse("0");
    static final Key INERTIA = Keys.number("inertia_kgm2", "kg·m²", "sizing.inertiaPinionPulleysCoupling")
            .notNegative()
            .orElse("0");
    static final Key RATIO = Keys.number("ratio", "", "sizing.furtherRatioAfterGear")
            .between(0.001, 10_000)
            .orElse("1");
    static final Key HOLDING = Keys.choice(
                    "holding",
                    "sizing.standstillLoadHeld",
                    List.of(
                            new Key.Choice("motor", Messages.phrase("sizing.theMotor")),
                            new Key.Choice(BRAKE, Messages.phrase("sizing.aBrake"))))
            .orElse("motor");
    static final Key SUPPORT = Keys.choice(
            "support",
            "sizing.mechanismForcesCarried",
            List.of(
                    new Key.Choice(GEAR_UNIT, Messages.phrase("sizing.theGearUnitBearing")),
                    new Key.Choice("own-bearings", Messages.phrase("sizing.bearingsOfItsOwn"))));
    static final Key RADIAL = Keys.number("radial_N", "N", "sizing.furtherRadialForce");
    static final Key AXIAL = Keys.number("axial_N", "N", "sizing.furtherAxialForce");

    static final Key EFFICIENCY =
            Keys.number("efficiency", "", "sizing.efficiency").between(0.01, 1);

    private MechanismKeys() {}

    /** A required length in mm. One below the least was probably given in metres. */
    private static Key length(String name, String textKey, double least) {
        return Keys.number(name, "mm", textKey).between(least, 1e6).required();
    }
}
