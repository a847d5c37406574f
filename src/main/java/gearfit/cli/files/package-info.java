/** The commands that write files: model, drawing, batch and offer. */
@NullMarked
package gearfit.cli.files;

import org.jspecify.annotations.NullMarked;
