package gearfit.verdict;

import java.util.Locale;

/** Everything that a remark can be about, each with what it does to the verdict. */
public enum Topic {
    /** A demand is over its limit. */
    LIMIT_EXCEEDED(Severity.FAIL),
    /** The duty relies on a brake, and the drive has none. */
    BRAKE_MISSING(Severity.FAIL),
    /** The drive runs into something. */
    COLLISION(Severity.FAIL),
    /** The clearance or the cable space is not kept. */
    TOO_CLOSE(Severity.FAIL),
    /** A candidate leaves another drive too little room. */
    CROWDS_ANOTHER(Severity.FAIL),
    /** The machine's bore or holes are not the drive's. */
    SEAT_DIFFERS(Severity.FAIL),
    /** A replacement has another pilot, hole pattern or output. */
    MATING_DIFFERS(Severity.FAIL),

    /** The tables lack the row or the figure. */
    NO_RATING(Severity.UNVERIFIED),
    /** The motor's speed or torque is beyond what the tables prove. */
    BEYOND_MOTOR_DATA(Severity.UNVERIFIED),
    /** The tables do not hold at this temperature or altitude. */
    OUT_OF_RANGE(Severity.UNVERIFIED),
    /** The acceleration torque is printed for another shaft. */
    OTHER_SHAFT(Severity.UNVERIFIED),
    /** The speed jumps, and the torque for that may be too much. */
    SPEED_JUMP(Severity.UNVERIFIED),
    /** A stated smoothing hides a peak. */
    SMOOTHED_AWAY(Severity.UNVERIFIED),
    /** The settings are milder than the cycle, and that decides. */
    STATED_MILDER(Severity.UNVERIFIED),
    /** A continuous limit holds for the cycle's mean, but not for a long stretch of it. */
    LONG_STRETCH(Severity.UNVERIFIED),
    /** A mean over the revolutions is needed, and the shaft never turns. */
    NO_REVOLUTIONS(Severity.UNVERIFIED),
    /** A stopping time is given without the inertia to stop. */
    STOP_WITHOUT_INERTIA(Severity.UNVERIFIED),
    /** An axial peak is over even the emergency limit. */
    AXIAL_SHOCK(Severity.UNVERIFIED),
    /** A further stage loads the shaft, and its forces are not given. */
    FURTHER_STAGE(Severity.UNVERIFIED),
    /** A trace does not end as it begins. */
    PARTIAL_CYCLE(Severity.UNVERIFIED),
    /** A ramp lies between two samples of a trace. */
    COARSE_SAMPLES(Severity.UNVERIFIED),
    /** A trace's torque cannot be all that its motion takes. */
    IMPLAUSIBLE_TORQUE(Severity.UNVERIFIED),
    /** A channel was recorded only as a set value, or only filtered. */
    INDIRECT_CHANNEL(Severity.UNVERIFIED),
    /** A table has rows or a sheet that could belong to the duty. */
    ROWS_NOT_READ(Severity.UNVERIFIED),
    /** The durations of a table's segments keep rising, as clock times do. */
    RISING_DURATIONS(Severity.UNVERIFIED),
    /** A mesh has no stated unit, and may not be in millimetres. */
    MESH_UNIT(Severity.UNVERIFIED),
    /** A mesh may have been cut short. */
    MESH_INCOMPLETE(Severity.UNVERIFIED),
    /** Open surfaces leave unclear what is material. */
    MESH_OPEN(Severity.UNVERIFIED),
    /** A mesh is too far from its origin to be exact. */
    MESH_FAR_OUT(Severity.UNVERIFIED),
    /** The drive fits only where its shape is assumed. */
    ASSUMED_SHAPE(Severity.UNVERIFIED),
    /** The mesh does not show whether the drive bolts on. */
    SEAT_UNCLEAR(Severity.UNVERIFIED),
    /** A replacement differs in a detail that may matter, or that is assumed. */
    MATING_UNCLEAR(Severity.UNVERIFIED),
    /** A replacement's ratio differs, or is not known to exist. */
    OTHER_RATIO(Severity.UNVERIFIED),
    /** A replacement is worse in a rating, or lacks the brake. */
    LESS_CAPABLE(Severity.UNVERIFIED),

    /** The torque that the brake must hold. */
    BRAKE_TORQUE(Severity.TO_CONFIRM),
    /** The inertia that a brake may add. */
    BRAKE_INERTIA(Severity.TO_CONFIRM),
    /** The axis would fall without power. */
    NO_BRAKE(Severity.TO_CONFIRM),
    /** The motor's peak torque at speed. */
    VOLTAGE_LIMIT(Severity.TO_CONFIRM),
    /** An assumed efficiency, where a check that uses it is near its limit. */
    EFFICIENCY(Severity.TO_CONFIRM),
    /** The shortest ramp that a jump in speed can have. */
    RAMP_TIME(Severity.TO_CONFIRM),
    /** Ramps are given without the load's inertia. */
    LOAD_INERTIA(Severity.TO_CONFIRM),
    /** The duty says nothing of forces on the shaft. */
    SHAFT_FORCES(Severity.TO_CONFIRM),
    /** The duty says nothing of an emergency stop. */
    EMERGENCY_STOP(Severity.TO_CONFIRM),
    /** An axial peak is over a limit that is for the mean. */
    AXIAL_PEAK(Severity.TO_CONFIRM),
    /** The pass rests on a default, and another usual value would end it. */
    DECIDING_DEFAULT(Severity.TO_CONFIRM),
    /** The friction or the efficiency of a mechanism is a default. */
    MECHANISM_LOSSES(Severity.TO_CONFIRM),
    /** A table states no unit for a column. */
    TABLE_UNITS(Severity.TO_CONFIRM),
    /** The shaft seals to order. */
    SEALS(Severity.TO_CONFIRM),
    /** The output swings through too small an angle to lubricate itself. */
    SMALL_SWING(Severity.TO_CONFIRM),
    /** The number or the positions of the drive's holes are assumed. */
    ASSUMED_HOLES(Severity.TO_CONFIRM),
    /** The tables do not list the ratio. */
    UNLISTED_RATIO(Severity.TO_CONFIRM),
    /** A row of the dimension tables has a reservation. */
    TABLE_FOOTNOTE(Severity.TO_CONFIRM),
    /** The connector reaches past the mounting face. */
    CONNECTOR_PAST_FACE(Severity.TO_CONFIRM),
    /** The sense of the connector's angle is assumed. */
    CONNECTOR_ANGLE(Severity.TO_CONFIRM),
    /** The numbering of the output sides is assumed. */
    OUTPUT_SIDE(Severity.TO_CONFIRM),
    /** The fit rests on a connector that is assumed, or differs with the cable. */
    CONNECTOR_SIZE(Severity.TO_CONFIRM),
    /** The drive would not fit with an encoder that lengthens it. */
    ENCODER_LENGTH(Severity.TO_CONFIRM),
    /** The machine still needs the bore or the holes. */
    SEAT_TO_MAKE(Severity.TO_CONFIRM),
    /** A mesh has an odd size in its stated unit. */
    STATED_UNIT(Severity.TO_CONFIRM),
    /** A replacement is larger. */
    MORE_ROOM(Severity.TO_CONFIRM),
    /** A replacement needs other screws. */
    SCREWS(Severity.TO_CONFIRM),
    /** The winding to order. */
    WINDING(Severity.TO_CONFIRM),
    /** A replacement has another kind of motor. */
    MOTOR_KIND(Severity.TO_CONFIRM),
    /** A replacement runs hotter, or has more inertia. */
    HEAT_AND_INERTIA(Severity.TO_CONFIRM),
    /** Something that the order must still state. */
    ORDER_DETAIL(Severity.TO_CONFIRM),

    /** How the input was understood. */
    READING(Severity.NOTE),
    /** How an open mesh was taken, where that is the harder way. */
    MESH_READING(Severity.NOTE),
    /** Where figures come from. */
    SOURCE(Severity.NOTE),
    /** A condition of the catalogue that holds for every such drive. */
    CONDITION(Severity.NOTE),
    /** What is nearest to the drive. */
    DISTANCE(Severity.NOTE),
    /** What to do about the result. */
    ADVICE(Severity.NOTE);

    private final Severity severity;

    Topic(Severity severity) {
        this.severity = severity;
    }

    /** The name in JSON output, as "brake-torque". It is the same in every language. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }
}
