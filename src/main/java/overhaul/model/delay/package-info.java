/** Christer's delay-time model: how often to inspect for a defect. */
@NullMarked
package overhaul.model.delay;

import org.jspecify.annotations.NullMarked;
