/** A model's formulas and diagram, drawn alike for the window and the report. */
@NullMarked
package overhaul.chart.theory;

import org.jspecify.annotations.NullMarked;
