/** The settings that need a restart: the box, the grid, the start and the scheme's constants. */
@NullMarked
package pfclab.ui.start;

import org.jspecify.annotations.NullMarked;
