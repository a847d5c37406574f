/** Editing a layout: the machine, the drives in it, and how they fit. */
@NullMarked
package gearfit.viewer.layout;

import org.jspecify.annotations.NullMarked;
