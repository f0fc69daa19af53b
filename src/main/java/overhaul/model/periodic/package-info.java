/** Periodic replacement: repair failures minimally, and replace every T. */
@NullMarked
package overhaul.model.periodic;

import org.jspecify.annotations.NullMarked;
