/** Triangle meshes as users export them, and distance, inside and ray queries on them. Knows nothing of drives. */
@NullMarked
package gearfit.mesh;

import org.jspecify.annotations.NullMarked;
