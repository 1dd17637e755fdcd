/** Saved runs, and the history that they hold. */
@NullMarked
package pfclab.storage.runs;

import org.jspecify.annotations.NullMarked;
