/** Installs the add-on into FreeCAD. */
@NullMarked
package gearfit.freecad;

import org.jspecify.annotations.NullMarked;
