package gearfit.sizing.mechanism;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.sizing.cycle.Forces;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import java.util.OptionalDouble;

/**
 * Any mechanism as one mass on a lever, in SI units. A rotary one has the lever 1, so that its forces are torques and
 * its mass is an inertia.
 *
 * @param lever the load's travel for each radian of the driving element: the pinion, pulley, screw or drum
 * @param weight the force that pulls the load backward, moving or not
 * @param drag the friction force, which opposes the motion
 * @param unbalance a force whose direction changes with the position, and which is always taken at its worst
 * @param ownInertia of the driving element, where its dimensions give it
 * @param y2 where the element puts the axial force, in mm from the axis
 */
record ReducedMechanism(
        double lever,
        double mass,
        double weight,
        double drag,
        double unbalance,
        double ownInertia,
        OptionalDouble y2,
        Reaction reaction) {

    static final double G = 9.81;

    /**
     * No real body has less inertia for its mass than a tungsten rod, of this density in kg/m³ and this length in m.
     */
    private static final double DENSEST = 19_300;

    private static final double LONGEST_ROD = 5;

    /** An inertia typed to two digits may be this share of the true one. */
    private static final double ROUNDED_INPUT = 0.95;

    /** The forces on the driving element's shaft. */
    interface Reaction {
        Forces.Pair at(double torque, double speed, double acceleration);
    }

    static ReducedMechanism of(Mechanism type, Values values, double payload) {
        double mass = values.number(MechanismKeys.MASS) + payload;
        return switch (type) {
            case RACK_AND_PINION -> rack(values, mass);
            case TOOTHED_BELT -> belt(values, mass, MechanismKeys.PULLEY, MechanismKeys.GUIDE_FRICTION, false);
            case CONVEYOR -> belt(values, mass, MechanismKeys.DRUM, MechanismKeys.BELT_FRICTION, true);
            case BALL_SCREW -> screw(values, mass);
            case ROTARY_TABLE -> table(values, mass);
            case HOIST -> hoist(values, mass);
        };
    }

    private static ReducedMechanism rack(Values values, double mass) {
        double radius = values.number(MechanismKeys.PINION) / 2000;
        double helix = Math.toRadians(Math.abs(values.number(MechanismKeys.HELIX)));
        double separating = Math.tan(Math.toRadians(values.number(MechanismKeys.PRESSURE_ANGLE))) / Math.cos(helix);
        return new ReducedMechanism(
                radius,
                mass,
                weight(values, mass),
                drag(values, MechanismKeys.GUIDE_FRICTION, mass),
                0,
                0,
                OptionalDouble.of(radius * 1000),
                (torque, speed, acceleration) -> new Forces.Pair(
                        torque / radius * Math.tan(helix), torque / radius * Math.hypot(1, separating)));
    }

    /** The tight strand may take the whole pull on top of its pretension while the slack one keeps its own. */
    private static ReducedMechanism belt(Values values, double mass, Key diameter, Key friction, boolean beltSlides) {
        double radius = values.number(diameter) / 2000;
        double pretension = values.number(MechanismKeys.PRETENSION);
        double withBelt = mass + values.number(MechanismKeys.BELT_MASS);
        return new ReducedMechanism(
                radius,
                withBelt,
                weight(values, mass),
                drag(values, friction, beltSlides ? withBelt : mass),
                0,
                0,
                OptionalDouble.empty(),
                (torque, speed, acceleration) -> new Forces.Pair(0, 2 * pretension + torque / radius));
    }

    private static ReducedMechanism screw(Values values, double mass) {
        double lever = values.number(MechanismKeys.LEAD) / 1000 / (2 * Math.PI);
        double diameter = values.number(MechanismKeys.SCREW_DIAMETER) / 1000;
        double length = values.number(MechanismKeys.SCREW_LENGTH) / 1000;
        return new ReducedMechanism(
                lever,
                mass,
                weight(values, mass),
                drag(values, MechanismKeys.GUIDE_FRICTION, mass),
                0,
                Math.PI / 32 * values.number(MechanismKeys.DENSITY) * length * Math.pow(diameter, 4),
                OptionalDouble.empty(),
                (torque, speed, acceleration) -> new Forces.Pair(torque / lever, 0));
    }

    private static ReducedMechanism table(Values values, double mass) {
        if (values.has(MechanismKeys.TABLE_DIAMETER) == values.has(MechanismKeys.TABLE_INERTIA)) {
            throw values.error(MechanismKeys.TABLE_INERTIA, Messages.text("sizing.giveEitherTableDiameter"));
        }
        double tilt = Math.toRadians(values.number(MechanismKeys.TILT));
        double offset = values.number(MechanismKeys.ECCENTRICITY) / 1000;
        double radius = values.findNumber(MechanismKeys.TABLE_DIAMETER).orElse(0) / 2000;
        double inertia =
                values.findNumber(MechanismKeys.TABLE_INERTIA).orElse(mass * (radius * radius / 2 + offset * offset));
        double least = mass * offset * offset + mass * mass / (2 * Math.PI * DENSEST * LONGEST_ROD);
        if (inertia < ROUNDED_INPUT * least) {
            Phrase kilograms = Phrase.number(Decimals.plain(mass));
            Phrase body = offset > 0
                    ? Messages.phrase("sizing.kgAtMm", kilograms, Phrase.number(Decimals.plain(offset * 1000)))
                    : Messages.untranslated("{} kg", kilograms);
            throw values.has(MechanismKeys.TABLE_INERTIA)
                    ? values.error(
                            MechanismKeys.TABLE_INERTIA,
                            Messages.text("sizing.leastKgMAbout", body, Phrase.number(Decimals.significant(least, 3))))
                    : values.error(MechanismKeys.TABLE_DIAMETER, Messages.text("sizing.noDiscSmallKg", kilograms));
        }
        double across = mass * G * snappedToZero(Math.sin(tilt));
        double along = mass * G * Math.abs(snappedToZero(Math.cos(tilt)));
        return new ReducedMechanism(
                1,
                inertia,
                0,
                0,
                across * offset,
                0,
                OptionalDouble.of(offset * 1000),
                (torque, speed, acceleration) ->
                        new Forces.Pair(along, across + mass * offset * Math.hypot(speed * speed, acceleration)));
    }

    /** Both rope ends pull on the drum: their difference makes the torque, and their sum the radial force. */
    private static ReducedMechanism hoist(Values values, double mass) {
        double radius = values.number(MechanismKeys.DRUM) / 2000;
        double falls = values.number(MechanismKeys.FALLS);
        if (falls != Math.rint(falls)) {
            throw values.error(MechanismKeys.FALLS, Messages.text("sizing.loadHangsWholeNumber"));
        }
        double counterweight = values.number(MechanismKeys.COUNTERWEIGHT);
        return new ReducedMechanism(
                radius / falls,
                mass + counterweight,
                (mass - counterweight) * G,
                values.number(MechanismKeys.DRAG),
                0,
                0,
                OptionalDouble.empty(),
                (torque, speed, acceleration) -> {
                    double lesser = Math.min(mass * (G + acceleration), counterweight * (G - acceleration));
                    return new Forces.Pair(0, torque / radius + 2 * Math.max(0, lesser) / falls);
                });
    }

    private static double weight(Values values, double mass) {
        return mass * G * snappedToZero(Math.sin(Math.toRadians(values.number(MechanismKeys.INCLINE))));
    }

    private static double drag(Values values, Key friction, double mass) {
        double normal = mass * G * snappedToZero(Math.cos(Math.toRadians(values.number(MechanismKeys.INCLINE))));
        return values.number(friction) * normal + values.number(MechanismKeys.DRAG);
    }

    /** The cosine of 90° must be 0, or a rest would hold a torque. */
    private static double snappedToZero(double sineOrCosine) {
        return Math.abs(sineOrCosine) < 1e-12 ? 0 : sineOrCosine;
    }
}
