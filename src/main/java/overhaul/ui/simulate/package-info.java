/** The Simulate tab. */
@NullMarked
package overhaul.ui.simulate;

import org.jspecify.annotations.NullMarked;
