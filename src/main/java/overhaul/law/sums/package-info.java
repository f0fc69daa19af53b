/** The laws of running sums Wⱼ of independent draws, for every j at once. */
@NullMarked
package overhaul.law.sums;

import org.jspecify.annotations.NullMarked;
