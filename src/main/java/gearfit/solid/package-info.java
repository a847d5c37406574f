/** The exact kernel: profiles of lines and arcs, solids of planes and cylinders, and their meshes, in millimetres. */
@NullMarked
package gearfit.solid;

import org.jspecify.annotations.NullMarked;
