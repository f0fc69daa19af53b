/** Study files and safe writes. */
@NullMarked
package overhaul.io;

import org.jspecify.annotations.NullMarked;
