/**
 * The Layout page: the machine, the drives in it, and how they fit. Start at {@code LayoutStudy}, which holds the
 * state that the panels show.
 */
@NullMarked
package gearfit.viewer.layout;

import org.jspecify.annotations.NullMarked;
