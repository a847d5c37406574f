/** Checks a drive against a duty, and shows the working. */
@NullMarked
package gearfit.sizing;

import org.jspecify.annotations.NullMarked;
