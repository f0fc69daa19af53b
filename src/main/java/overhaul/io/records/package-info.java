/** Turns a table of a plant's failures into records that can be fitted. */
@NullMarked
package overhaul.io.records;

import org.jspecify.annotations.NullMarked;
