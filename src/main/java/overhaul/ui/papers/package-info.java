/** The papers, replayed. */
@NullMarked
package overhaul.ui.papers;

import org.jspecify.annotations.NullMarked;
