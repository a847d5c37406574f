/** Numbers as people and programs write them, with either decimal mark. */
@NullMarked
package gearfit.input.number;

import org.jspecify.annotations.NullMarked;
