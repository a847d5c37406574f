/** The keys of a duty file as data, for reading it and for generating forms. */
@NullMarked
package gearfit.sizing.form;

import org.jspecify.annotations.NullMarked;
