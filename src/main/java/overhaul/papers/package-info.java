/** The tables and data figures of the four papers, computed live. */
@NullMarked
package overhaul.papers;

import org.jspecify.annotations.NullMarked;
