/** Choosing a drive and showing it. */
@NullMarked
package gearfit.viewer.choosing;

import org.jspecify.annotations.NullMarked;
