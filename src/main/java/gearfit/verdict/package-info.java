/** The one rule for every answer: what gearfit found, how much each thing weighs, and the verdict that follows. */
@NullMarked
package gearfit.verdict;

import org.jspecify.annotations.NullMarked;
