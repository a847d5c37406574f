/** Reads the files of the user's own tables: documents, sheets, and rows pasted from a catalogue page. */
@NullMarked
package gearfit.catalogue.user;

import org.jspecify.annotations.NullMarked;
