/**
 * The threads behind the window: one runs the solver at a chosen pace, and one makes the pixels.
 */
@NullMarked
package pfclab.live;

import org.jspecify.annotations.NullMarked;
