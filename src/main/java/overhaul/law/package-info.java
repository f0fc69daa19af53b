/** Probability laws on [0, ∞) and their sums. */
@NullMarked
package overhaul.law;

import org.jspecify.annotations.NullMarked;
