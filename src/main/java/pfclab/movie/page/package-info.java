/** Writes a lesson as one web page, from the template and the scripts in {@code assets/page}. */
@NullMarked
package pfclab.movie.page;

import org.jspecify.annotations.NullMarked;
