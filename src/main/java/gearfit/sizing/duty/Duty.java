package gearfit.sizing.duty;

import gearfit.base.Phrase;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Mode;
import gearfit.sizing.form.Default;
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
 * @param notes how the cycle came about, and what it leaves open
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
        List<Default> defaults,
        List<Phrase> notes) {

    public Duty {
        defaults = List.copyOf(defaults);
        notes = List.copyOf(notes);
    }

    /** This duty in a mounting position from "EL1" to "EL6". */
    public Duty mountedIn(String position) {
        return new Duty(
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
                Optional.of(position),
                defaults,
                notes);
    }
}
