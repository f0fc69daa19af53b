/** Charts as plain data. The chart package draws them. */
@NullMarked
package overhaul.plot;

import org.jspecify.annotations.NullMarked;
