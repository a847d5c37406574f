/** A whole sheet: the choice of scale and paper, the title block, the table of fits and the notes. */
@NullMarked
package gearfit.drawing.page;

import org.jspecify.annotations.NullMarked;
