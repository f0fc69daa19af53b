/** Periodic replacement with repairs that take away a part of the age. */
@NullMarked
package overhaul.model.imperfect;

import org.jspecify.annotations.NullMarked;
