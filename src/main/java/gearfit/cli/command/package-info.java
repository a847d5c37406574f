/** What every command shares: its base class, the exit codes, and the words that a command line gives it. */
@NullMarked
package gearfit.cli.command;

import org.jspecify.annotations.NullMarked;
