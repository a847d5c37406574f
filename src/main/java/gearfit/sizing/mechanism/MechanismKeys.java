package gearfit.sizing.mechanism;

import gearfit.base.Phrase;
import gearfit.sizing.form.Key;
import java.util.List;

/** The keys of "mechanism". */
final class MechanismKeys {
    static final String GEAR_UNIT = "gear-unit";
    static final String BRAKE = "brake";

    static final Key MASS = Key.number("mass_kg", "kg", "Moved mass", "Bewegte Masse")
            .notNegative()
            .required();
    static final Key INCLINE = Key.number(
                    "incline_deg", "°", "Incline; forward is up", "Neigung; vorwärts ist aufwärts")
            .between(-90, 90)
            .orElse("0");
    private static final Key ANY_FRICTION =
            Key.number("friction", "", "Friction coefficient μ", "Reibwert μ").between(0, 2);
    static final Key GUIDE_FRICTION = ANY_FRICTION.orElse("0.02");
    static final Key BELT_FRICTION = ANY_FRICTION.required();
    static final Key DRAG = Key.number("friction_N", "N", "Further friction force", "Weitere Reibkraft")
            .notNegative()
            .orElse("0");
    static final Key PROCESS_FORCE = Key.number("process_force_N", "N", "Process force", "Prozesskraft")
            .notNegative()
            .orElse("0");

    static final Key PINION =
            length("pinion_diameter_mm", "Pinion pitch diameter", "Teilkreisdurchmesser des Ritzels", 3);
    static final Key HELIX = Key.number("helix_deg", "°", "Helix angle", "Schrägungswinkel")
            .between(-45, 45)
            .orElse("0");
    static final Key PRESSURE_ANGLE = Key.number(
                    "pressure_angle_deg", "°", "Normal pressure angle", "Normaleingriffswinkel")
            .between(0, 45)
            .orElse("20");

    static final Key PULLEY = length("pulley_diameter_mm", "Pulley pitch diameter", "Wirkdurchmesser der Scheibe", 3);
    static final Key DRUM = length("drum_diameter_mm", "Drum diameter", "Trommeldurchmesser", 3);
    static final Key PRETENSION = Key.number("pretension_N", "N", "Pretension of each strand", "Vorspannkraft je Trum")
            .notNegative()
            .required();
    static final Key BELT_MASS = Key.number("belt_mass_kg", "kg", "Belt mass", "Riemen- oder Gurtmasse")
            .notNegative()
            .orElse("0");

    static final Key LEAD = length("lead_mm", "Lead", "Steigung", 0.1);
    static final Key SCREW_DIAMETER = length("screw_diameter_mm", "Screw diameter", "Spindeldurchmesser", 1);
    static final Key SCREW_LENGTH = length("screw_length_mm", "Screw length", "Spindellänge", 10);
    static final Key DENSITY = Key.number("density_kg_m3", "kg/m³", "Screw density", "Dichte der Spindel")
            .between(500, 25_000)
            .orElse("7850");

    static final Key TABLE_DIAMETER = Key.number(
                    "table_diameter_mm", "mm", "Diameter, as a disc", "Durchmesser, als Scheibe")
            .positiveUpTo(1e6);
    static final Key TABLE_INERTIA = Key.number(
                    "table_inertia_kgm2", "kg·m²", "Inertia about the axis", "Trägheitsmoment um die Achse")
            .notNegative();
    static final Key TILT = Key.number(
                    "tilt_deg", "°", "Tilt of the axis from upright", "Neigung der Achse zur Senkrechten")
            .between(0, 180)
            .orElse("0");
    static final Key ECCENTRICITY = Key.number(
                    "eccentricity_mm", "mm", "Centre of mass from the axis", "Schwerpunktabstand zur Achse")
            .between(0, 1e6)
            .orElse("0");
    static final Key PROCESS_TORQUE = Key.number("process_torque_Nm", "Nm", "Process torque", "Prozessmoment")
            .notNegative()
            .orElse("0");

    static final Key COUNTERWEIGHT = Key.number("counterweight_kg", "kg", "Counterweight", "Gegengewicht")
            .notNegative()
            .orElse("0");
    static final Key FALLS = Key.number("falls", "", "Rope falls", "Tragende Seilstränge")
            .between(1, 100)
            .orElse("1");

    static final Key FRICTION_TORQUE = Key.number(
                    "friction_Nm", "Nm", "Friction torque of the mechanism", "Reibmoment der Mechanik")
            .notNegative()
            .orElse("0");
    static final Key INERTIA = Key.number(
                    "inertia_kgm2",
                    "kg·m²",
                    "Inertia of pinion, pulleys or coupling",
                    "Trägheitsmoment von Ritzel, Scheiben oder Kupplung")
            .notNegative()
            .orElse("0");
    static final Key RATIO = Key.number(
                    "ratio", "", "Further ratio after the gear unit", "Übersetzung nach dem Getriebe")
            .between(0.001, 10_000)
            .orElse("1");
    static final Key HOLDING = Key.choice(
                    "holding",
                    "At standstill the load is held by",
                    "Im Stillstand hält die Last",
                    List.of(
                            new Key.Choice("motor", new Phrase("the motor", "der Motor")),
                            new Key.Choice(BRAKE, new Phrase("a brake", "eine Bremse"))))
            .orElse("motor");
    static final Key SUPPORT = Key.choice(
            "support",
            "The mechanism's forces are carried by",
            "Die Kräfte der Mechanik trägt",
            List.of(
                    new Key.Choice(GEAR_UNIT, new Phrase("the gear unit's bearing", "die Getriebelagerung")),
                    new Key.Choice("own-bearings", new Phrase("bearings of its own", "eine eigene Lagerung"))));
    static final Key RADIAL = Key.number("radial_N", "N", "Further radial force", "Weitere Radialkraft");
    static final Key AXIAL = Key.number("axial_N", "N", "Further axial force", "Weitere Axialkraft");

    static final Key EFFICIENCY =
            Key.number("efficiency", "", "Efficiency", "Wirkungsgrad").between(0.01, 1);

    private MechanismKeys() {}

    /** A required length in mm. One below the least was probably given in metres. */
    private static Key length(String name, String english, String german, double least) {
        return Key.number(name, "mm", english, german).between(least, 1e6).required();
    }
}
