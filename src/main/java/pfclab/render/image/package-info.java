/** Writes pictures as PNG and SVG files that carry their scenario. */
@NullMarked
package pfclab.render.image;

import org.jspecify.annotations.NullMarked;
