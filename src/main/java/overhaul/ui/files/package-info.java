/** The study as a document: opening, saving, recent files, and recovery of unsaved work. */
@NullMarked
package overhaul.ui.files;

import org.jspecify.annotations.NullMarked;
