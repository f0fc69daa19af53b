/** From the orders of a work-order log to events, lives and a maintenance plan for each part. */
@NullMarked
package overhaul.analysis.log;

import org.jspecify.annotations.NullMarked;
