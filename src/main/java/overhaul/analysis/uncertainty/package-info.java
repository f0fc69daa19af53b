/** How sure a decision is, given the records behind its laws. */
@NullMarked
package overhaul.analysis.uncertainty;

import org.jspecify.annotations.NullMarked;
