/** Questions asked of any model through its declaration. */
@NullMarked
package overhaul.analysis;

import org.jspecify.annotations.NullMarked;
