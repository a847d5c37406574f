package gearfit.sizing.duty;

import gearfit.base.Phrase;
import gearfit.sizing.cycle.Forces;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The loads of an emergency stop, as far as the duty gives them.
 *
 * @param torque in Nm
 * @param working how the torque came about
 * @param lacksInertia whether it follows from a stopping time without a load inertia, and so is too small
 */
public record Emergency(OptionalDouble torque, Phrase working, boolean lacksInertia, Optional<Forces.Pair> forces) {}
