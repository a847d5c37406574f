/** A user's file as text: its kind, its encoding, its lines, and pasted words. */
@NullMarked
package gearfit.input.text;

import org.jspecify.annotations.NullMarked;
