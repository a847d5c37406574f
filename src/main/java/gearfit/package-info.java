/** The library's front door, {@link gearfit.Gearfit}. */
@NullMarked
package gearfit;

import org.jspecify.annotations.NullMarked;
