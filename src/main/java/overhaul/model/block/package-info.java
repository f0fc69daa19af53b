/** Block replacement: renew everything on a fixed calendar, and each failure as it comes. */
@NullMarked
package overhaul.model.block;

import org.jspecify.annotations.NullMarked;
