/** The phase-field crystal equation and its theory. */
@NullMarked
package pfclab.model;

import org.jspecify.annotations.NullMarked;
