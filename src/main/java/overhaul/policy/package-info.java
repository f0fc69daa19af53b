/** What a model is: its declaration, a problem posed to it, and the solution. */
@NullMarked
package overhaul.policy;

import org.jspecify.annotations.NullMarked;
