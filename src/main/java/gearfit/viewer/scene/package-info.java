/** The 3D view: camera, shading, section and markings. It knows meshes, not drives. */
@NullMarked
package gearfit.viewer.scene;

import org.jspecify.annotations.NullMarked;
