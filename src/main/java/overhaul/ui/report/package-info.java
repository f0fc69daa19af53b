/** The Report command. */
@NullMarked
package overhaul.ui.report;

import org.jspecify.annotations.NullMarked;
