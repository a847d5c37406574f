/** What the application's panels share: texts, fields, background work, dialogs and preferences. */
@NullMarked
package gearfit.viewer.kit;

import org.jspecify.annotations.NullMarked;
