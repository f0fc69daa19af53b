/** The δ-shock model: a shock is lethal if it comes before the system has recovered from the last. */
@NullMarked
package overhaul.model.delta;

import org.jspecify.annotations.NullMarked;
