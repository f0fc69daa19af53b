/** What every layer shares: refusals, cancellation, parallel loops, and numbers as people read them. */
@NullMarked
package overhaul.base;

import org.jspecify.annotations.NullMarked;
