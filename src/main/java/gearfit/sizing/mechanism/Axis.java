package gearfit.sizing.mechanism;

import gearfit.base.Phrase;
import gearfit.input.Limits;
import gearfit.input.Node;
import gearfit.input.Problems;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Forces;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;

/** A mechanism with its moves, worked out into the load at the gear unit's output. */
public final class Axis {
    private static final int MOST_MOVES = 10_000;

    private final Mechanism type;
    private final Values values;
    private final Transmission transmission;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Segment> driven = new ArrayList<>();
    private final Set<Default> moveDefaults = new LinkedHashSet<>();
    private final List<Phrase> notes = new ArrayList<>();
    private double loadTorque;
    private double payload;

    private Axis(Mechanism type, Values values, double otherInertia) {
        this.type = type;
        this.values = values;
        this.transmission = new Transmission(type, values, otherInertia);
    }

    /**
     * Reads a duty file's "mechanism" and "moves", and reports all their faults together.
     *
     * @param otherInertia in kg m² at the output, beside the mechanism's own
     */
    public static Load load(Node mechanism, Node moves, double otherInertia) {
        Mechanism type = Mechanism.withId(Values.text(mechanism, Mechanism.typeKey()));
        Problems problems = new Problems();
        Values values = Values.read(mechanism, type.keys(), List.of("type"), problems);
        if (problems.isEmpty()) {
            problems.check(() -> Machine.of(type, values, 0));
            problems.check(() -> new Transmission(type, values, otherInertia));
        }
        List<Move> solved = new ArrayList<>();
        problems.check(() -> readMoves(moves, type.moves(), solved, problems));
        problems.throwIfAny();
        Axis axis = new Axis(type, values, otherInertia);
        solved.forEach(axis::add);
        return axis.load(mechanism);
    }

    private static void readMoves(Node list, MoveKeys keys, List<Move> into, Problems problems) {
        if (list.items().isEmpty()) {
            throw list.error(
                    "the cycle is empty. Add a move with " + keys.distance().name() + " and time_s.");
        }
        if (list.items().size() > MOST_MOVES) {
            throw Limits.exceeded(list.place(), MOST_MOVES, "moves", "Give one cycle only.");
        }
        for (Node item : list.items()) {
            Problems own = new Problems();
            Values values = Values.read(item, keys.all(), List.of(), own);
            if (own.isEmpty()) {
                own.check(() -> into.add(new Move(item, values, keys)));
            }
            own.messages().forEach(problems::add);
        }
    }

    private void add(Move move) {
        Machine machine = Machine.of(type, values, move.payload());
        payload = Math.max(payload, move.payload());
        if (move.stroke().isPresent()) {
            double process = move.process().orElseGet(() -> values.number(type.process()));
            for (Stroke.Phase phase : move.stroke().get().phases()) {
                Segment moving = transmission.moving(machine, phase, move.direction(), process);
                segments.add(moving);
                driven.add(moving);
            }
            Segment steady = transmission.moving(machine, new Stroke.Phase(1, 1, 1, 0), move.direction(), process);
            loadTorque = Math.max(loadTorque, Math.abs(steady.torque()));
        }
        if (move.dwell() > 0) {
            double process = move.stroke().isPresent() ? 0 : move.process().orElse(0);
            Segment dwell = transmission.standing(machine, move.dwell(), process);
            segments.add(dwell);
            // The brake sits on the motor: it relieves the motor, and the gear unit still carries the load.
            boolean onBrake = transmission.isBraked() && process == 0;
            driven.add(onBrake ? Segment.ramp(dwell.seconds(), 0, 0, 0, dwell.radial(), dwell.axial()) : dwell);
            loadTorque = Math.max(loadTorque, Math.abs(dwell.torque()));
        }
        move.defaults().forEach(each -> moveDefaults.add(each.under("moves")));
        notes.addAll(move.notes());
    }

    private Load load(Node mechanism) {
        Cycle cycle = Cycle.braked(driven, segments);
        if (!(cycle.peakTorque() <= Key.LARGEST && cycle.peakSpeed() <= Key.LARGEST)) {
            throw mechanism.error("its torque or speed is beyond any machine. Check the values and their units.");
        }
        Machine loaded = Machine.of(type, values, payload);
        double inertia = transmission.inertia(loaded);
        notes.add(
                0,
                Phrase.of(
                        "{}: at the output up to {} rpm and {} Nm, with a load inertia of {} kg·m².",
                        "{}: am Abtrieb bis {} 1/min und {} Nm, bei {} kg·m² Lastträgheit.",
                        type.label(),
                        cycle.peakSpeed(),
                        cycle.peakTorque(),
                        inertia));
        addAdvice(loaded);
        List<Default> defaults = new ArrayList<>();
        values.defaults().forEach(each -> defaults.add(each.under("mechanism")));
        defaults.addAll(moveDefaults);
        boolean onGearUnit = transmission.isOnGearUnit();
        return new Load(
                cycle,
                OptionalDouble.of(inertia),
                loadTorque,
                onGearUnit ? loaded.y2() : OptionalDouble.empty(),
                onGearUnit ? Optional.of(inEmergency(loaded, cycle)) : Optional.empty(),
                defaults,
                notes);
    }

    /** The whole torque is taken to reach the load, at its top speed. */
    private DoubleFunction<Forces.Pair> inEmergency(Machine machine, Cycle cycle) {
        double speed = cycle.peakSpeed() * Math.PI / 30 * machine.lever();
        return torque -> {
            double acceleration = machine.mass() > 0 ? torque / machine.lever() / machine.mass() : 0;
            Forces.Pair stopping = transmission.forces(machine, torque, speed, acceleration);
            Forces.Pair steady = transmission.forces(machine, torque, speed, 0);
            return stopping.radial() > steady.radial() ? stopping : steady;
        };
    }

    private void addAdvice(Machine machine) {
        if (transmission.isGeared()) {
            notes.add(new Phrase(
                    "The forces that the further stage puts on the shaft are not worked out: they are radial_N and"
                            + " axial_N.",
                    "Die Wellenkräfte der nachgeschalteten Stufe werden nicht berechnet: Es gelten radial_N und"
                            + " axial_N."));
        }
        if (machine.weight() != 0 || machine.unbalance() != 0 || transmission.isBraked()) {
            notes.add(new Phrase(
                    "The axis needs a brake to hold its load without power. Its holding torque is not checked.",
                    "Die Achse braucht eine Bremse, um die Last stromlos zu halten. Deren Haltemoment ist nicht"
                            + " geprüft."));
        }
    }
}
