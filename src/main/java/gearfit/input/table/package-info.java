/** Tables by their headings: finds the header, and hands over the columns that a reader expects. */
@NullMarked
package gearfit.input.table;

import org.jspecify.annotations.NullMarked;
