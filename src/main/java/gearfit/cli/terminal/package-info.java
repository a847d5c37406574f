/** Tables, wrapped sentences, remarks and a progress bar on a terminal. */
@NullMarked
package gearfit.cli.terminal;

import org.jspecify.annotations.NullMarked;
