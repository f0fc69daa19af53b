/** Maximising a likelihood of any number of parameters, and bounding what follows from it. */
@NullMarked
package overhaul.fit.likelihood;

import org.jspecify.annotations.NullMarked;
