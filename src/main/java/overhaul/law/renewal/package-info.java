/** Renewal equations: exact for discrete laws, and otherwise on a grid with an error estimate. */
@NullMarked
package overhaul.law.renewal;

import org.jspecify.annotations.NullMarked;
