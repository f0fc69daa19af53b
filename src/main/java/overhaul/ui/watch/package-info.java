/** The Watch tab. */
@NullMarked
package overhaul.ui.watch;

import org.jspecify.annotations.NullMarked;
