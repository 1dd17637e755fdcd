/** A deterministic run of a scenario. This is the only code that changes the field. */
@NullMarked
package pfclab.simulation;

import org.jspecify.annotations.NullMarked;
