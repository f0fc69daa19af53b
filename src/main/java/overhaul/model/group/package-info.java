/** Group replacement: components are minimally repaired, and replaced periodically alone, all together or in groups. */
@NullMarked
package overhaul.model.group;

import org.jspecify.annotations.NullMarked;
