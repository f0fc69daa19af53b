/** What the windows that show a user's table share. */
@NullMarked
package overhaul.ui.table;

import org.jspecify.annotations.NullMarked;
