package gearfit.sizing.duty;

import gearfit.base.Phrase;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Holding;
import gearfit.sizing.cycle.Mode;
import gearfit.sizing.form.Default;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What an axis asks of its drive, at the gear unit's output. {@link Duties} reads one.
 *
 * @param name as the duty gives it, else its file's
 * @param loadInertia in kg m², if it is known
 * @param mode as stated, else as the cycle shows
 * @param loadChangesPerHour as stated, else counted
 * @param ambient in °C
 * @param altitude in m
 * @param x2 in mm; if absent, it depends on the drive
 * @param y2 in mm
 * @param mountingPosition "EL1" to "EL6", if stated
 * @param defaults what was taken for absent keys, whatever the drive
 * @param remarks how the cycle came about, and what it leaves open
 */
public record Duty(
        String name,
        Cycle cycle,
        OptionalDouble loadInertia,
        Mode mode,
        double loadChangesPerHour,
        double hoursPerDay,
        double ambient,
        double altitude,
        Emergency emergency,
        OptionalDouble x2,
        double y2,
        Optional<String> mountingPosition,
        Holding holding,
        List<Default> defaults,
        List<Remark> remarks) {

    public Duty {
        defaults = List.copyOf(defaults);
        remarks = List.copyOf(remarks);
    }

    /** A duty that relies on no brake, and has nothing but notes to remark. */
    public Duty(
            String name,
            Cycle cycle,
            OptionalDouble loadInertia,
            Mode mode,
            double loadChangesPerHour,
            double hoursPerDay,
            double ambient,
            double altitude,
            Emergency emergency,
            OptionalDouble x2,
            double y2,
            Optional<String> mountingPosition,
            List<Default> defaults,
            List<Phrase> notes) {
        this(
                name,
                cycle,
                loadInertia,
                mode,
                loadChangesPerHour,
                hoursPerDay,
                ambient,
                altitude,
                emergency,
                x2,
                y2,
                mountingPosition,
                Holding.shownBy(cycle),
                defaults,
                notes.stream().map(note -> Remark.of(Topic.READING, note)).toList());
    }

    /** The remarks that change neither a verdict nor an order. */
    public List<Phrase> notes() {
        return Remark.texts(Remark.only(Severity.NOTE, remarks));
    }

    /** This duty in a mounting position from "EL1" to "EL6". */
    public Duty mountedIn(String position) {
        return DutyVariants.with(this, hoursPerDay, ambient, Optional.of(position));
    }
}
