/** The entry point, which chooses between the window and the command line. */
@NullMarked
package overhaul;

import org.jspecify.annotations.NullMarked;
