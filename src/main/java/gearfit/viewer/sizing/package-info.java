/** The Sizing page: editing a duty, and the drives that carry it. Start at {@code SizingStudy}. */
@NullMarked
package gearfit.viewer.sizing;

import org.jspecify.annotations.NullMarked;
