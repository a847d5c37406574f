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
    private final Forces.Pair further;

    /** The inertia in kg m² is what the duty adds at the output, beside the mechanism's own. */
    Transmission(Mechanism type, Values values, double otherInertia) {
        this.ratio = values.number(MechanismKeys.RATIO);
        this.efficiency = values.number(type.efficiency());
        this.friction = values.number(MechanismKeys.FRICTION_TORQUE);
        this.inertia = values.number(MechanismKeys.INERTIA) + otherInertia;
        this.braked = values.text(MechanismKeys.HOLDING).equals(MechanismKeys.BRAKE);
        this.onGearUnit = !isGeared() && values.text(type.support()).equals(MechanismKeys.GEAR_UNIT);
        if (isGeared() && values.findText(type.support()).orElse("").equals(MechanismKeys.GEAR_UNIT)) {
            throw values.error(
                    type.support(),
                    Messages.text(
                            "behind a further ratio the mechanism cannot sit on the gear unit. Remove this, and give the forces of that stage as radial_N and axial_N.",
                            "hinter einer weiteren Übersetzung kann die Mechanik nicht auf dem Getriebe sitzen. Die Angabe entfernen und die Kräfte dieser Stufe als radial_N und axial_N angeben."));
        }
        this.further = new Forces.Pair(
                Math.abs(values.findNumber(MechanismKeys.AXIAL).orElse(0)),
                Math.abs(values.findNumber(MechanismKeys.RADIAL).orElse(0)));
    }

    boolean isGeared() {
        return ratio != 1;
    }

    boolean isBraked() {
        return braked;
    }

    boolean isOnGearUnit() {
        return onGearUnit;
    }

    /** The whole load's inertia at the output. */
    double inertia(Machine machine) {
        return (machine.mass() * machine.lever() * machine.lever() + machine.ownInertia()) / (ratio * ratio) + inertia;
    }

    Segment moving(Machine machine, Stroke.Phase phase, double direction, double process) {
        double acceleration = direction * phase.acceleration();
        double force = machine.mass() * acceleration + machine.weight() + direction * (machine.drag() + process);
        force += Math.copySign(machine.unbalance(), force == 0 ? direction : force);
        // Losses add to a driving torque. Where the load drives, their help is not counted on.
        double element = force * machine.lever() / (force * direction > 0 ? efficiency : 1);
        double angular = acceleration / machine.lever();
        double torque =
                (element + direction * friction + machine.ownInertia() * angular) / ratio + inertia * angular * ratio;
        double toRpm = direction * ratio / machine.lever() * RPM;
        Forces.Pair forces = forces(machine, element, Math.max(phase.from(), phase.to()), acceleration);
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
    Segment standing(Machine machine, double seconds, double process) {
        double force = Math.abs(machine.weight()) + machine.unbalance() + process / efficiency;
        double element = Math.copySign(force, machine.weight() + 0.0) * machine.lever();
        Forces.Pair forces = forces(machine, element, 0, 0);
        return Segment.ramp(seconds, 0, 0, element / ratio, forces.radial(), forces.axial());
    }

    /** The forces on the output while the element has this torque, and the load this speed and acceleration. */
    Forces.Pair forces(Machine machine, double torque, double speed, double acceleration) {
        if (!onGearUnit) {
            return further;
        }
        Forces.Pair own = machine.reaction().at(Math.abs(torque), speed, acceleration);
        return new Forces.Pair(own.axial() + further.axial(), own.radial() + further.radial());
    }
}
