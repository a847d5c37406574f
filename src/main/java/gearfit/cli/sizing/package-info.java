/** The commands check and select, with their text and their JSON. */
@NullMarked
package gearfit.cli.sizing;

import org.jspecify.annotations.NullMarked;
