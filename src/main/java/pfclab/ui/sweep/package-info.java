/** The window's sweeps. */
@NullMarked
package pfclab.ui.sweep;

import org.jspecify.annotations.NullMarked;
