/** The command line: it parses, calls the library and shows the result. The texts of {@code --help} are the {@code help.} keys in {@code gearfit/text/messages.properties}. */
@NullMarked
package gearfit.cli;

import org.jspecify.annotations.NullMarked;
