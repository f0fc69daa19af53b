/** The optimum as one or more inputs vary. */
@NullMarked
package overhaul.analysis.sweep;

import org.jspecify.annotations.NullMarked;
