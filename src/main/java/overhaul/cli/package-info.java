/** The command line. It needs no display and never loads JavaFX. */
@NullMarked
package overhaul.cli;

import org.jspecify.annotations.NullMarked;
