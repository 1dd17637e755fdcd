/** Scenario files, fields and histories on disk. */
@NullMarked
package pfclab.storage;

import org.jspecify.annotations.NullMarked;
