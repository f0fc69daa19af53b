/** JSON in and out, with infinity as the string "inf". */
@NullMarked
package overhaul.io.json;

import org.jspecify.annotations.NullMarked;
