/** The catalogue's tables with the user's own over them, type codes, and the drive that a code names. */
@NullMarked
package gearfit.catalogue;

import org.jspecify.annotations.NullMarked;
