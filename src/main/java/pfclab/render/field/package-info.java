/** Draws a field: its layers, its marks and its legend. */
@NullMarked
package pfclab.render.field;

import org.jspecify.annotations.NullMarked;
