/** Geometry in the plane for the kernel: lines and arcs, their intersections and loops, and triangulation. */
@NullMarked
package gearfit.solid.plane;

import org.jspecify.annotations.NullMarked;
