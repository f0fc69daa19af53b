/** Failure records, and the laws that fit them. */
@NullMarked
package overhaul.fit;

import org.jspecify.annotations.NullMarked;
