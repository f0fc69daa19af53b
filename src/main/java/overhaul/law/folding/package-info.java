/** A law wrapped around a period, as periodic inspections see it. */
@NullMarked
package overhaul.law.folding;

import org.jspecify.annotations.NullMarked;
