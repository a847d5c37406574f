/** The Drive page: choosing a drive by its code or with pickers, comparing it, and its 3D view. */
@NullMarked
package gearfit.viewer.choosing;

import org.jspecify.annotations.NullMarked;
