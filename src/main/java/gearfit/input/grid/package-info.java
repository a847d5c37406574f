/** The rows and cells of CSV, other text tables and XLSX, without regard to a header. */
@NullMarked
package gearfit.input.grid;

import org.jspecify.annotations.NullMarked;
