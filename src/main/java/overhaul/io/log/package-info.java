/** Reads a work-order export into orders, keeps its set-up, and writes the plan as a table. */
@NullMarked
package overhaul.io.log;

import org.jspecify.annotations.NullMarked;
