/** Writes parts and assemblies as STEP, STL, OBJ, GLB and 3MF. */
@NullMarked
package gearfit.export;

import org.jspecify.annotations.NullMarked;
