/** Which inputs matter, and what it costs to be wrong about them. */
@NullMarked
package overhaul.analysis.sensitivity;

import org.jspecify.annotations.NullMarked;
