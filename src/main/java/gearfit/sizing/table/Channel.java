package gearfit.sizing.table;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.input.table.Column;
import gearfit.input.table.Heading;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Keys;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A quantity that a column of a table can hold. */
public enum Channel {
    TIME(Units.TIME, Messages.phrase("sizing.timeHeading"), Messages.phrase("sizing.theTime")),
    SPEED(Units.SPEED, Messages.phrase("sizing.speed"), Messages.phrase("sizing.theSpeed")),
    END_SPEED(Units.SPEED, Messages.phrase("sizing.endSpeed"), Messages.phrase("sizing.theEndSpeed")),
    TORQUE(Units.TORQUE, Messages.phrase("sizing.torque"), Messages.phrase("sizing.theTorque")),
    RADIAL(Units.FORCE, Messages.phrase("sizing.radialForce"), Messages.phrase("sizing.theRadial")),
    AXIAL(Units.FORCE, Messages.phrase("sizing.axialForce"), Messages.phrase("sizing.theAxial"));

    private static final int BY_NAME = 3;
    private static final int BY_PART = 2;
    private static final int BY_UNIT = 1;

    private final Units units;
    private final Phrase label;
    private final Phrase noun;

    Channel(Units units, Phrase label, Phrase noun) {
        this.units = units;
        this.label = label;
        this.noun = noun;
    }

    /** As "speed": the first part of its keys. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Phrase label() {
        return label;
    }

    /** With its article, as the subject or the object of a message: "the speed". */
    public Phrase noun() {
        return noun;
    }

    Units units() {
        return units;
    }

    public Key columnKey() {
        return Keys.text(id() + "_column", "sizing.column", label);
    }

    Key unitKey() {
        return Keys.text(id() + "_unit", "sizing.unit", label);
    }

    Key scaleKey() {
        return Keys.number(id() + "_scale", units.standard(), "sizing.valueOf", label);
    }

    /** Goes on with the option that names its column. */
    Problem withColumnOption(Problem problem) {
        return advise(problem, "--column " + id() + "=NAME", columnKey());
    }

    Problem withUnitOption(Problem problem) {
        return advise(problem, Messages.text("sizing.unitUnit", id()), unitKey());
    }

    Problem withScaleOption(Problem problem) {
        return advise(problem, "--scale " + id() + "=N", scaleKey());
    }

    private static Problem advise(Problem problem, String option, Key key) {
        return problem.option(Messages.text("sizing.or", option, key.name()), Problem.Setting.open(key.name()));
    }

    /** The headings that name it in full. */
    Column column() {
        return switch (this) {
            case TIME -> Column.optional("time", "duration", "Zeit", "Dauer", "t", "timestamp", "Zeitstempel");
            case SPEED -> Column.optional("speed", "start speed", "Drehzahl", "Anfangsdrehzahl", "n2", "n", "velocity");
            case END_SPEED -> Column.optional("end speed", "Enddrehzahl", "speed end", "n end", "final speed");
            case TORQUE -> Column.optional("torque", "Drehmoment", "Moment", "M2", "M");
            case RADIAL -> Column.optional("radial", "radial force", "Radialkraft", "F2rad", "Frad", "Fr", "Querkraft");
            case AXIAL -> Column.optional("axial", "axial force", "Axialkraft", "F2ax", "Fax", "Fa");
        };
    }

    /** How surely the heading means this channel; 0 is not at all. */
    int likeness(Heading heading) {
        OptionalDouble factor = units.factor(heading.unit());
        if (factor.isEmpty() && Units.isKnown(heading.unit())) {
            return 0;
        }
        if (column().matches(heading)) {
            return BY_NAME;
        }
        if (this == SPEED && END_SPEED.column().matches(heading)) {
            return 0;
        }
        String name = heading.name().toLowerCase(Locale.ROOT);
        if (parts().stream().anyMatch(name::contains) || isSymbolWithRole(heading)) {
            return BY_PART;
        }
        // Without a name that says otherwise, nm is a length.
        return factor.isPresent() && !heading.unit().equals("nm") && (this == TIME || this == SPEED || this == TORQUE)
                ? BY_UNIT
                : 0;
    }

    /** As "M_ist" or "n_soll". A "T_ist" may be anything. */
    private boolean isSymbolWithRole(Heading heading) {
        return this != TIME && column().matches(Heading.parse(new HeadingWords(heading).symbol()));
    }

    private List<String> parts() {
        return switch (this) {
            case TIME -> List.of("time", "zeit", "dauer", "duration");
            case SPEED -> List.of("speed", "velo", "drehzahl", "geschw");
            case END_SPEED -> List.of();
            case TORQUE -> List.of("torque", "trq", "moment");
            case RADIAL -> List.of("radial");
            case AXIAL -> List.of("axial");
        };
    }
}
