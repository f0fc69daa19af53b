/** What the tabs that work something out from the answer have in common. */
@NullMarked
package overhaul.ui.analysis;

import org.jspecify.annotations.NullMarked;
