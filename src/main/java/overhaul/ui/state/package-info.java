/** The window's observable state, and what a view may see and do. */
@NullMarked
package overhaul.ui.state;

import org.jspecify.annotations.NullMarked;
