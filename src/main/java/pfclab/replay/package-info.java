/** Samples a run at given times, with progress. */
@NullMarked
package pfclab.replay;

import org.jspecify.annotations.NullMarked;
