/** One trial step, and whether to keep it. */
@NullMarked
package pfclab.stepping;

import org.jspecify.annotations.NullMarked;
