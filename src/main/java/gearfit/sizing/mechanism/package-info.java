/** Turns masses and strokes into the torque, speed and forces at the gear unit's output. */
@NullMarked
package gearfit.sizing.mechanism;

import org.jspecify.annotations.NullMarked;
