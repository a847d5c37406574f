package gearfit.sizing.mechanism;

import static gearfit.sizing.mechanism.MechanismKeys.AXIAL;
import static gearfit.sizing.mechanism.MechanismKeys.BELT_FRICTION;
import static gearfit.sizing.mechanism.MechanismKeys.BELT_MASS;
import static gearfit.sizing.mechanism.MechanismKeys.COUNTERWEIGHT;
import static gearfit.sizing.mechanism.MechanismKeys.DENSITY;
import static gearfit.sizing.mechanism.MechanismKeys.DRAG;
import static gearfit.sizing.mechanism.MechanismKeys.DRUM;
import static gearfit.sizing.mechanism.MechanismKeys.ECCENTRICITY;
import static gearfit.sizing.mechanism.MechanismKeys.EFFICIENCY;
import static gearfit.sizing.mechanism.MechanismKeys.FALLS;
import static gearfit.sizing.mechanism.MechanismKeys.FRICTION_TORQUE;
import static gearfit.sizing.mechanism.MechanismKeys.GEAR_UNIT;
import static gearfit.sizing.mechanism.MechanismKeys.GUIDE_FRICTION;
import static gearfit.sizing.mechanism.MechanismKeys.HELIX;
import static gearfit.sizing.mechanism.MechanismKeys.HOLDING;
import static gearfit.sizing.mechanism.MechanismKeys.INCLINE;
import static gearfit.sizing.mechanism.MechanismKeys.INERTIA;
import static gearfit.sizing.mechanism.MechanismKeys.LEAD;
import static gearfit.sizing.mechanism.MechanismKeys.MASS;
import static gearfit.sizing.mechanism.MechanismKeys.PINION;
import static gearfit.sizing.mechanism.MechanismKeys.PRESSURE_ANGLE;
import static gearfit.sizing.mechanism.MechanismKeys.PRETENSION;
import static gearfit.sizing.mechanism.MechanismKeys.PROCESS_FORCE;
import static gearfit.sizing.mechanism.MechanismKeys.PROCESS_TORQUE;
import static gearfit.sizing.mechanism.MechanismKeys.PULLEY;
import static gearfit.sizing.mechanism.MechanismKeys.RADIAL;
import static gearfit.sizing.mechanism.MechanismKeys.RATIO;
import static gearfit.sizing.mechanism.MechanismKeys.SCREW_DIAMETER;
import static gearfit.sizing.mechanism.MechanismKeys.SCREW_LENGTH;
import static gearfit.sizing.mechanism.MechanismKeys.SUPPORT;
import static gearfit.sizing.mechanism.MechanismKeys.TABLE_DIAMETER;
import static gearfit.sizing.mechanism.MechanismKeys.TABLE_INERTIA;
import static gearfit.sizing.mechanism.MechanismKeys.TILT;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a drive can move, with the keys that describe it and its moves. */
public enum Mechanism {
    RACK_AND_PINION(Messages.phrase("sizing.rackAndPinion"), "0.95"),
    TOOTHED_BELT(Messages.phrase("sizing.toothedBelt"), "0.95"),
    BALL_SCREW(Messages.phrase("sizing.ballScrew"), "0.9"),
    ROTARY_TABLE(Messages.phrase("sizing.rotaryTable"), "1"),
    CONVEYOR(Messages.phrase("sizing.conveyor"), "0.9"),
    HOIST(Messages.phrase("sizing.hoist"), "0.9");

    private final Phrase label;
    private final String usualEfficiency;

    Mechanism(Phrase label, String usualEfficiency) {
        this.label = label;
        this.usualEfficiency = usualEfficiency;
    }

    /** The key "type", which chooses the mechanism. */
    public static Key typeKey() {
        List<Key.Choice> types = Stream.of(values())
                .map(each -> new Key.Choice(each.id(), each.label()))
                .toList();
        return Keys.choice("type", "sizing.mechanism", types).required();
    }

    /** The mechanism with an id that {@link #typeKey} allows. */
    public static Mechanism withId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The value of "type", as "rack-and-pinion". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Phrase label() {
        return label;
    }

    /** The keys of "mechanism" beside its type, in the order for a form. */
    public List<Key> keys() {
        List<Key> keys = new ArrayList<>(ownKeys());
        keys.addAll(
                List.of(process(), FRICTION_TORQUE, efficiency(), INERTIA, RATIO, support(), HOLDING, RADIAL, AXIAL));
        return List.copyOf(keys);
    }

    /** The keys of an entry of "moves". */
    public List<Key> moveKeys() {
        return moves().all();
    }

    MoveKeys moves() {
        return this == ROTARY_TABLE ? MoveKeys.ROTARY : MoveKeys.LINEAR;
    }

    Key process() {
        return this == ROTARY_TABLE ? PROCESS_TORQUE : PROCESS_FORCE;
    }

    Key efficiency() {
        return EFFICIENCY.orElse(usualEfficiency);
    }

    Key support() {
        return SUPPORT.orElse(this == BALL_SCREW ? "own-bearings" : GEAR_UNIT);
    }

    private List<Key> ownKeys() {
        return switch (this) {
            case RACK_AND_PINION -> List.of(MASS, PINION, HELIX, PRESSURE_ANGLE, INCLINE, GUIDE_FRICTION, DRAG);
            case TOOTHED_BELT -> List.of(MASS, PULLEY, PRETENSION, BELT_MASS, INCLINE, GUIDE_FRICTION, DRAG);
            case BALL_SCREW ->
                List.of(MASS, LEAD, SCREW_DIAMETER, SCREW_LENGTH, DENSITY, INCLINE, GUIDE_FRICTION, DRAG);
            case ROTARY_TABLE -> List.of(MASS, TABLE_DIAMETER, TABLE_INERTIA, TILT, ECCENTRICITY);
            case CONVEYOR -> List.of(MASS, DRUM, PRETENSION, BELT_MASS, INCLINE, BELT_FRICTION, DRAG);
            case HOIST -> List.of(MASS, DRUM, COUNTERWEIGHT, FALLS, DRAG);
        };
    }
}
