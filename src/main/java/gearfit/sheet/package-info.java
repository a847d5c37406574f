/** Pages of lines, text and pictures, in millimetres from the lower left corner, and their PDF, SVG and DXF files. */
@NullMarked
package gearfit.sheet;

import org.jspecify.annotations.NullMarked;
