/** One view at one scale, and how its dimensions and callouts find room. */
@NullMarked
package gearfit.drawing.view;

import org.jspecify.annotations.NullMarked;
