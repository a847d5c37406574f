/** A load cycle at the gear unit's output, and what follows from it whatever the drive. */
@NullMarked
package gearfit.sizing.cycle;

import org.jspecify.annotations.NullMarked;
