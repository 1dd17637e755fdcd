/** Composes a field, its charts and their labels into a picture for a talk. */
@NullMarked
package pfclab.render.slide;

import org.jspecify.annotations.NullMarked;
