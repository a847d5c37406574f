/** What an axis asks of its drive, read from a duty file, a table or a trace. */
@NullMarked
package gearfit.sizing.duty;

import org.jspecify.annotations.NullMarked;
