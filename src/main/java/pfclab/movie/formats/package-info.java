/** Writes pictures and frames as MP4, GIF, PNG and SVG. */
@NullMarked
package pfclab.movie.formats;

import org.jspecify.annotations.NullMarked;
