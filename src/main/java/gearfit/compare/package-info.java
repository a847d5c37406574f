/** How two drives differ, and whether one can take the other's place. */
@NullMarked
package gearfit.compare;

import org.jspecify.annotations.NullMarked;
