/** The window. Only this package and those under it use JavaFX. */
@NullMarked
package overhaul.ui;

import org.jspecify.annotations.NullMarked;
