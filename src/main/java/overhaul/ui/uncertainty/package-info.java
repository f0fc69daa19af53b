/** The Uncertainty tab. */
@NullMarked
package overhaul.ui.uncertainty;

import org.jspecify.annotations.NullMarked;
