/** Lists of drives, and writing a file for each. */
@NullMarked
package gearfit.parts;

import org.jspecify.annotations.NullMarked;
