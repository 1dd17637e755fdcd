/** The threads behind the window, which solve, draw and sample a run, and report their failures. */
@NullMarked
package pfclab.live;

import org.jspecify.annotations.NullMarked;
