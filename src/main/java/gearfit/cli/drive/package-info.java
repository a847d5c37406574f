/** The commands that look up and compare drives: info, list, compare and tables. */
@NullMarked
package gearfit.cli.drive;

import org.jspecify.annotations.NullMarked;
