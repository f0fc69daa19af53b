/** Scenarios side by side. */
@NullMarked
package overhaul.analysis.compare;

import org.jspecify.annotations.NullMarked;
