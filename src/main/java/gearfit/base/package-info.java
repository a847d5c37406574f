/** What every other package needs: the two kinds of failure, number and language formatting, safe file writing. */
@NullMarked
package gearfit.base;

import org.jspecify.annotations.NullMarked;
