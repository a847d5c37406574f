/** Editing a duty, and showing the drives that carry it. */
@NullMarked
package gearfit.viewer.sizing;

import org.jspecify.annotations.NullMarked;
