package gearfit.sizing.mechanism;

import gearfit.base.Messages;
import gearfit.sizing.cycle.Forces;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.form.Values;

/** What lies between a mechanism's load and the gear unit's output, and turns the load's motion into segments. */
final class Transmission {
    private static final double RPM = 30 / Math.PI;

    private final double ratio;
    private final double efficiency;
    private final double friction;
    private final double inertia;
    private final boolean braked;
    private final boolean onGearUnit;
    private final Forces.Pair furtherForces;

    /** The inertia in kg m² is what the duty adds at the output, beside the mechanism's own. */
    Transmission(Mechanism type, Values values, double otherInertia) {
        this.ratio = values.number(MechanismKeys.RATIO);
        this.efficiency = values.number(type.efficiency());
        this.friction = values.number(MechanismKeys.FRICTION_TORQUE);
        this.inertia = values.number(MechanismKeys.INERTIA) + otherInertia;
        this.braked = values.text(MechanismKeys.HOLDING).equals(MechanismKeys.BRAKE);
        this.onGearUnit = !hasFurtherStage() && values.text(type.support()).equals(MechanismKeys.GEAR_UNIT);
        if (hasFurtherStage() && values.findText(type.support()).orElse("").equals(MechanismKeys.GEAR_UNIT)) {
            throw values.error(type.support(), Messages.text("sizing.behindFurtherRatioMechanism"));
        }
        this.furtherForces = new Forces.Pair(
                Math.abs(values.findNumber(MechanismKeys.AXIAL).orElse(0)),
                Math.abs(values.findNumber(MechanismKeys.RADIAL).orElse(0)));
    }

    boolean hasFurtherStage() {
        return ratio != 1;
    }

    boolean isBraked() {
        return braked;
    }

    boolean isOnGearUnit() {
        return onGearUnit;
    }

    /** The whole load's inertia at the output. */
    double inertia(ReducedMechanism reduced) {
        return (reduced.mass() * reduced.lever() * reduced.lever() + reduced.ownInertia()) / (ratio * ratio) + inertia;
    }

    Segment moving(ReducedMechanism reduced, Stroke.Phase phase, double direction, double process) {
        double acceleration = direction * phase.acceleration();
        double force = reduced.mass() * acceleration + reduced.weight() + direction * (reduced.drag() + process);
        force += Math.copySign(reduced.unbalance(), force == 0 ? direction : force);
        // Losses add to a driving torque. Where the load drives, their help is not counted on.
        double element = force * reduced.lever() / (force * direction > 0 ? efficiency : 1);
        double angular = acceleration / reduced.lever();
        double torque =
                (element + direction * friction + reduced.ownInertia() * angular) / ratio + inertia * angular * ratio;
        double toRpm = direction * ratio / reduced.lever() * RPM;
        Forces.Pair forces = forces(reduced, element, Math.max(phase.from(), phase.to()), acceleration);
        return new Segment(
                phase.seconds(),
                phase.from() * toRpm + 0.0,
                phase.to() * toRpm + 0.0,
                phase.acceleration() * toRpm,
                torque,
                forces.radial(),
                forces.axial());
    }

    /** A process force at standstill is taken to act the same way as the weight. */
    Segment standing(ReducedMechanism reduced, double seconds, double process) {
        double force = Math.abs(reduced.weight()) + reduced.unbalance() + process / efficiency;
        double element = Math.copySign(force, reduced.weight() + 0.0) * reduced.lever();
        Forces.Pair forces = forces(reduced, element, 0, 0);
        return Segment.ramp(seconds, 0, 0, element / ratio, forces.radial(), forces.axial());
    }

    /** The forces on the output while the element has this torque, and the load this speed and acceleration. */
    Forces.Pair forces(ReducedMechanism reduced, double torque, double speed, double acceleration) {
        if (!onGearUnit) {
            return furtherForces;
        }
        Forces.Pair own = reduced.reaction().at(Math.abs(torque), speed, acceleration);
        return new Forces.Pair(own.axial() + furtherForces.axial(), own.radial() + furtherForces.radial());
    }
}
