/** One scenario solved for each asset of a register, and what the fleet will need in the coming periods. */
@NullMarked
package overhaul.analysis.register;

import org.jspecify.annotations.NullMarked;
