/** Advice from records: a scenario solved under a fitted law, with the cautions that the records call for. */
@NullMarked
package overhaul.analysis.advice;

import org.jspecify.annotations.NullMarked;
