package gearfit.sizing.mechanism;

import gearfit.base.Messages;
import gearfit.input.Limits;
import gearfit.input.Node;
import gearfit.input.Problems;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Forces;
import gearfit.sizing.cycle.Holding;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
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
    private final List<Remark> remarks = new ArrayList<>();
    private double loadTorque;
    private double payload;
    private double heldTorque;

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
            problems.check(() -> ReducedMechanism.of(type, values, 0));
            problems.check(() -> new Transmission(type, values, otherInertia));
        }
        List<Move> solved = new ArrayList<>();
        problems.check(() -> readMoves(moves, type.moves(), solved, problems));
        problems.throwIfAny();
        Axis axis = new Axis(type, values, otherInertia);
        solved.forEach(move -> problems.check(() -> axis.add(move)));
        problems.throwIfAny();
        return axis.load(mechanism);
    }

    private static void readMoves(Node list, MoveKeys keys, List<Move> into, Problems problems) {
        if (list.items().isEmpty()) {
            throw list.error(
                    Messages.text("sizing.cycleEmptyAddMove", keys.distance().name()));
        }
        if (list.items().size() > MOST_MOVES) {
            throw Limits.exceeded(list.place(), MOST_MOVES, "sizing.moves", "sizing.giveOneCycleOnly");
        }
        for (Node item : list.items()) {
            Problems own = new Problems();
            Values values = Values.read(item, keys.all(), List.of(), own);
            if (own.isEmpty()) {
                own.check(() -> into.add(new Move(item, values, keys)));
            }
            problems.check(own::throwIfAny);
        }
    }

    private void add(Move move) {
        ReducedMechanism reduced = ReducedMechanism.of(type, values, move.payload());
        payload = Math.max(payload, move.payload());
        // The power can fail at any time, not only in a dwell.
        heldTorque = Math.max(
                heldTorque, Math.abs(transmission.standing(reduced, 1, 0).torque()));
        if (move.stroke().isPresent()) {
            double process = move.process().orElseGet(() -> values.number(type.process()));
            for (Stroke.Phase phase : move.stroke().get().phases()) {
                requireTautRope(move, phase);
                Segment moving = transmission.moving(reduced, phase, move.direction(), process);
                segments.add(moving);
                driven.add(moving);
            }
            Segment steady = transmission.moving(reduced, new Stroke.Phase(1, 1, 1, 0), move.direction(), process);
            loadTorque = Math.max(loadTorque, Math.abs(steady.torque()));
        }
        if (move.dwell() > 0) {
            double process = move.stroke().isPresent() ? 0 : move.process().orElse(0);
            Segment dwell = transmission.standing(reduced, move.dwell(), process);
            segments.add(dwell);
            // The brake sits on the motor: it relieves the motor, and the gear unit still carries the load.
            boolean onBrake = transmission.isBraked() && process == 0;
            driven.add(onBrake ? Segment.ramp(dwell.seconds(), 0, 0, 0, dwell.radial(), dwell.axial()) : dwell);
            loadTorque = Math.max(loadTorque, Math.abs(dwell.torque()));
        }
        move.defaults().forEach(each -> moveDefaults.add(each.under("moves")));
        remarks.addAll(move.remarks());
    }

    /** A rope cannot push, so neither a hoist's load nor its counterweight can be sped up downward faster than it falls. */
    private void requireTautRope(Move move, Stroke.Phase phase) {
        double upward = move.direction() * phase.acceleration();
        boolean counterweighted = values.findNumber(MechanismKeys.COUNTERWEIGHT).orElse(0) > 0;
        if (type == Mechanism.HOIST && (counterweighted ? Math.abs(upward) : -upward) > ReducedMechanism.G) {
            throw move.error(Messages.text("sizing.rampSteeperFreeFall"));
        }
    }

    private Load load(Node mechanism) {
        Cycle cycle = Cycle.braked(driven, segments);
        if (!(cycle.peakTorque() <= Key.LARGEST && cycle.peakSpeed() <= Key.LARGEST)) {
            throw mechanism.error(Messages.text("sizing.torqueSpeedBeyondAny"));
        }
        ReducedMechanism loaded = ReducedMechanism.of(type, values, payload);
        double inertia = transmission.inertia(loaded);
        remarks.add(
                0,
                Remark.of(
                        Topic.READING,
                        Messages.phrase(
                                "sizing.outputUpRpmNm", type.label(), cycle.peakSpeed(), cycle.peakTorque(), inertia)));
        addRemarksOnAssumptions();
        List<Default> defaults = new ArrayList<>();
        values.defaults().forEach(each -> defaults.add(each.under("mechanism")));
        defaults.addAll(moveDefaults);
        boolean onGearUnit = transmission.isOnGearUnit();
        return new Load(
                cycle,
                OptionalDouble.of(inertia),
                loadTorque,
                onGearUnit ? loaded.y2() : OptionalDouble.empty(),
                onGearUnit ? Optional.of(emergencyForces(loaded, cycle)) : Optional.empty(),
                new Holding(heldTorque, true, transmission.isBraked()),
                defaults,
                remarks);
    }

    /** The whole torque is taken to reach the load, at its top speed. */
    private DoubleFunction<Forces.Pair> emergencyForces(ReducedMechanism reduced, Cycle cycle) {
        double speed = cycle.peakSpeed() * Math.PI / 30 * reduced.lever();
        return torque -> {
            double acceleration = reduced.mass() > 0 ? torque / reduced.lever() / reduced.mass() : 0;
            Forces.Pair stopping = transmission.forces(reduced, torque, speed, acceleration);
            Forces.Pair steady = transmission.forces(reduced, torque, speed, 0);
            return stopping.radial() > steady.radial() ? stopping : steady;
        };
    }

    private void addRemarksOnAssumptions() {
        boolean forcesGiven = values.has(MechanismKeys.RADIAL) || values.has(MechanismKeys.AXIAL);
        if (transmission.hasFurtherStage()) {
            remarks.add(
                    forcesGiven
                            ? Remark.of(Topic.READING, Messages.phrase("sizing.furtherStageForcesShaft"))
                            : Remark.of(Topic.FURTHER_STAGE, Messages.phrase("sizing.furtherStageLoadsShaft"))
                                    .at("mechanism.ratio"));
        } else if (!transmission.isOnGearUnit() && !forcesGiven && !values.has(type.support())) {
            remarks.add(Remark.of(Topic.SHAFT_FORCES, Messages.phrase("sizing.screwTakenBearingsOwn"))
                    .at("mechanism.support")
                    .with("axial_force", 0, "N"));
        }
        for (Default taken : values.defaults()) {
            for (Key loss : List.of(type.efficiency(), MechanismKeys.GUIDE_FRICTION)) {
                if (loss.name().equals(taken.key())) {
                    remarks.add(typicalLoss(loss, taken));
                }
            }
        }
    }

    private static Remark typicalLoss(Key key, Default taken) {
        return Remark.of(
                        Topic.MECHANISM_LOSSES,
                        Messages.phrase("sizing.onlyTypicalValueGive", taken.label(), taken.value(), key.name()))
                .at("mechanism." + key.name())
                .with(key.name(), Double.parseDouble(key.fallback().orElseThrow()), "");
    }
}
