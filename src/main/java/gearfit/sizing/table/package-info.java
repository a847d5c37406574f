/**
 * Reads a cycle from a CSV or XLSX file, as segments or as a measured trace, and refuses what could be misread as a
 * milder load. {@code DutyTable} is the entry: {@code HeaderSearch} finds the headings, {@code Columns} gives each
 * channel its column and unit, and {@code TraceReader} turns samples into a load.
 */
@NullMarked
package gearfit.sizing.table;

import org.jspecify.annotations.NullMarked;
