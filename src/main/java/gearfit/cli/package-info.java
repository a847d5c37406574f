/** The command line: it parses, calls the library and shows the result. */
@NullMarked
package gearfit.cli;

import org.jspecify.annotations.NullMarked;
