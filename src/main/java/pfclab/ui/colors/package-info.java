/** The View section: the colour map and its range. */
@NullMarked
package pfclab.ui.colors;

import org.jspecify.annotations.NullMarked;
