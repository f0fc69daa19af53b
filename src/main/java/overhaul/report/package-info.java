/** The PDF report: what it says, and how it is set on pages. */
@NullMarked
package overhaul.report;

import org.jspecify.annotations.NullMarked;
