/** Hybrid minimal repair of machines in series: repair up to age Z, then overhaul at the first failure or at U. */
@NullMarked
package overhaul.model.hybrid;

import org.jspecify.annotations.NullMarked;
