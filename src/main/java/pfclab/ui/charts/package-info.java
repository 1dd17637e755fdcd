/** The live charts, their read-out and their axes. */
@NullMarked
package pfclab.ui.charts;

import org.jspecify.annotations.NullMarked;
