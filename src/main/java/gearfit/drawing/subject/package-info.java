/** What a sheet shows: the views of a drive or of its seat, and which dimensions they get. */
@NullMarked
package gearfit.drawing.subject;

import org.jspecify.annotations.NullMarked;
