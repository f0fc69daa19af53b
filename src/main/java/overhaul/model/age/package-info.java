/** Age replacement: replace at failure, or at age T if that comes first. */
@NullMarked
package overhaul.model.age;

import org.jspecify.annotations.NullMarked;
