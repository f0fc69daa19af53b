/** The window that turns a work-order log into a plan. */
@NullMarked
package overhaul.ui.log;

import org.jspecify.annotations.NullMarked;
