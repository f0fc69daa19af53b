/** Draws figures with JFreeChart, and exports them as pictures or tables. Any thread may draw. */
@NullMarked
package overhaul.chart;

import org.jspecify.annotations.NullMarked;
