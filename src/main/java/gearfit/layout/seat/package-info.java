/** Measures the bore and the screw holes of a machine's mesh, and judges whether a drive bolts onto them. */
@NullMarked
package gearfit.layout.seat;

import org.jspecify.annotations.NullMarked;
