/** Policies played out at random: many cycles for an estimate, or one life to watch. */
@NullMarked
package overhaul.analysis.simulation;

import org.jspecify.annotations.NullMarked;
