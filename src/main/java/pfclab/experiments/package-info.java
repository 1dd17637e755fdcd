/** Work that takes many runs. */
@NullMarked
package pfclab.experiments;

import org.jspecify.annotations.NullMarked;
