/** The rows of the tables, each cell with its origin, before they are a series or a drive. */
@NullMarked
package gearfit.catalogue.table;

import org.jspecify.annotations.NullMarked;
