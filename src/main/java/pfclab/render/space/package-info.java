/** Draws the atoms of a box in three dimensions, with no graphics card. */
@NullMarked
package pfclab.render.space;

import org.jspecify.annotations.NullMarked;
