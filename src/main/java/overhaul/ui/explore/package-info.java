/** The Explore tab. */
@NullMarked
package overhaul.ui.explore;

import org.jspecify.annotations.NullMarked;
