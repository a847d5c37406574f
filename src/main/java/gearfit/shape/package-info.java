/** From a drive's dimensions to its bodies. Millimetres; the origin is in the mounting face, +Z along the shaft. */
@NullMarked
package gearfit.shape;

import org.jspecify.annotations.NullMarked;
