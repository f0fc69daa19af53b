/** Background work with progress and cancellation, free of any window toolkit. */
@NullMarked
package overhaul.task;

import org.jspecify.annotations.NullMarked;
