/** The declarations of parameters, their values and their units. */
@NullMarked
package overhaul.schema;

import org.jspecify.annotations.NullMarked;
