/** The asset register. */
@NullMarked
package overhaul.ui.register;

import org.jspecify.annotations.NullMarked;
