/** The desktop application's window, menus and start. */
@NullMarked
package gearfit.viewer;

import org.jspecify.annotations.NullMarked;
