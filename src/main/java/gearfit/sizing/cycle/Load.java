package gearfit.sizing.cycle;

import gearfit.sizing.form.Default;
import gearfit.verdict.Remark;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * A cycle with what its source, be it segments, a mechanism or a trace, knows beyond it.
 *
 * @param inertia of the whole load in kg m², if it is known
 * @param loadTorque the largest torque in Nm without the part that accelerates the load
 * @param y2 where the source puts the axial force, in mm from the axis
 * @param forcesAt the forces that go with a torque, where they follow from it
 */
public record Load(
        Cycle cycle,
        OptionalDouble inertia,
        double loadTorque,
        OptionalDouble y2,
        Optional<DoubleFunction<Forces.Pair>> forcesAt,
        Holding holding,
        List<Default> defaults,
        List<Remark> remarks) {

    /** A load whose forces do not follow from its torque. */
    public static Load of(
            Cycle cycle, OptionalDouble inertia, double loadTorque, List<Default> defaults, List<Remark> remarks) {
        return new Load(
                cycle,
                inertia,
                loadTorque,
                OptionalDouble.empty(),
                Optional.empty(),
                Holding.shownBy(cycle),
                defaults,
                remarks);
    }
}
