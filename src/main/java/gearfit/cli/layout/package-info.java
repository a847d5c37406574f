/** The command layout, and the output of a selection by space. */
@NullMarked
package gearfit.cli.layout;

import org.jspecify.annotations.NullMarked;
