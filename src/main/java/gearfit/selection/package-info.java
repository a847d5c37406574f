/** Finds, filters and ranks the drives that carry a duty. */
@NullMarked
package gearfit.selection;

import org.jspecify.annotations.NullMarked;
