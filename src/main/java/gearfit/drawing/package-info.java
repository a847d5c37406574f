/** From a drive's solids and dimensions to a dimensioned sheet, and to the pattern that the machine needs. */
@NullMarked
package gearfit.drawing;

import org.jspecify.annotations.NullMarked;
