/** The frame round the panels: menus, the transport bar, the status bar, notices and the theme. */
@NullMarked
package pfclab.ui.shell;

import org.jspecify.annotations.NullMarked;
