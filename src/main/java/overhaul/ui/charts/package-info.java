/** The Charts tab. */
@NullMarked
package overhaul.ui.charts;

import org.jspecify.annotations.NullMarked;
