/** Shaded pictures of parts and assemblies, made without a display. */
@NullMarked
package gearfit.render;

import org.jspecify.annotations.NullMarked;
