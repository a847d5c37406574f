/** The table of a drive's dimensions, and their markings on the model. */
@NullMarked
package gearfit.viewer.dimensions;

import org.jspecify.annotations.NullMarked;
