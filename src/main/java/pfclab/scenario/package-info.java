/** What to run, as immutable, validated values. */
@NullMarked
package pfclab.scenario;

import org.jspecify.annotations.NullMarked;
