/** The main window: its menus, scenario list, answer, tabs and status bar. */
@NullMarked
package overhaul.ui.shell;

import org.jspecify.annotations.NullMarked;
