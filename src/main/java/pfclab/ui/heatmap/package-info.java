/** The picture of the field, with its seeds, its colour bar and the mouse's gestures. */
@NullMarked
package pfclab.ui.heatmap;

import org.jspecify.annotations.NullMarked;
