/** The form of a scenario, generated from its model's declaration. */
@NullMarked
package overhaul.ui.form;

import org.jspecify.annotations.NullMarked;
