/** Drives placed in a machine: the layout file, the check for collisions and clearance, and selection by space. */
@NullMarked
package gearfit.layout;

import org.jspecify.annotations.NullMarked;
