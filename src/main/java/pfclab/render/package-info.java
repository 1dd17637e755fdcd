/** Fields and histories as pixels and charts, in Java2D. The screen and every export share it. */
@NullMarked
package pfclab.render;

import org.jspecify.annotations.NullMarked;
