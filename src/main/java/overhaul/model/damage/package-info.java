/** Shock damage: replace by failure count n, damage limit k or repair-cost limit L (Lai, Chen and Hariguna). */
@NullMarked
package overhaul.model.damage;

import org.jspecify.annotations.NullMarked;
