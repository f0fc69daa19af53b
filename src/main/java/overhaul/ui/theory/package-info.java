/** The Theory tab. */
@NullMarked
package overhaul.ui.theory;

import org.jspecify.annotations.NullMarked;
