/** What the numerical libraries lack: global search, adaptive quadrature, lattices and renewal equations. */
@NullMarked
package overhaul.numeric;

import org.jspecify.annotations.NullMarked;
