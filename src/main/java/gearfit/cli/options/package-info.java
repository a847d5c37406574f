/** Groups of options that several commands take, as picocli mixins. */
@NullMarked
package gearfit.cli.options;

import org.jspecify.annotations.NullMarked;
