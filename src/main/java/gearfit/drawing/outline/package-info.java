/** The visible edges of a solid in a parallel view, as exact lines and arcs. */
@NullMarked
package gearfit.drawing.outline;

import org.jspecify.annotations.NullMarked;
