/** The 3D view: camera, shading, picking and markings. It shows meshes, and knows nothing of drives. */
@NullMarked
package gearfit.viewer.scene;

import org.jspecify.annotations.NullMarked;
