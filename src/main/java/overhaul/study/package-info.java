/** Studies, their scenarios, and the catalogue of models. */
@NullMarked
package overhaul.study;

import org.jspecify.annotations.NullMarked;
