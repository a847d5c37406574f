/** Writing models, drawings, offers and screenshots from the menu. */
@NullMarked
package gearfit.viewer.export;

import org.jspecify.annotations.NullMarked;
