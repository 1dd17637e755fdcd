/** Small controls that the panels are built from. */
@NullMarked
package pfclab.ui.controls;

import org.jspecify.annotations.NullMarked;
