/** The one reader of users' files: JSON and YAML documents, text tables and workbooks, and the numbers in them. */
@NullMarked
package gearfit.input;

import org.jspecify.annotations.NullMarked;
