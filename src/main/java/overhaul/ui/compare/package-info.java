/** The Compare tab. */
@NullMarked
package overhaul.ui.compare;

import org.jspecify.annotations.NullMarked;
