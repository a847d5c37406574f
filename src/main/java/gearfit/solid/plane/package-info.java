/** Lines and arcs in the plane, and the booleans of the regions that they bound. */
@NullMarked
package gearfit.solid.plane;

import org.jspecify.annotations.NullMarked;
