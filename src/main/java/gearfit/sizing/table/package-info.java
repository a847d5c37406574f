/** Reads segments and measured traces from CSV and XLSX. */
@NullMarked
package gearfit.sizing.table;

import org.jspecify.annotations.NullMarked;
