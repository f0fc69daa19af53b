/** Failure finding: how often to test a device whose failure is hidden. */
@NullMarked
package overhaul.model.hidden;

import org.jspecify.annotations.NullMarked;
