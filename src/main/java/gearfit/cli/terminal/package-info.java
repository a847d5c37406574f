/** Tables, wrapped sentences, remarks, the words for verdicts, and a progress bar on a terminal. */
@NullMarked
package gearfit.cli.terminal;

import org.jspecify.annotations.NullMarked;
