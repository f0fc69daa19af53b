/** Fitting a law to records. */
@NullMarked
package overhaul.ui.fit;

import org.jspecify.annotations.NullMarked;
