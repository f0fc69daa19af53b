/** Asset tables: read, solved row by row, and written back with their answers. */
@NullMarked
package overhaul.io.register;

import org.jspecify.annotations.NullMarked;
