/** The panel beside the picture, which says what it is and why: charts, patterns and theory. */
@NullMarked
package pfclab.ui.tabs;

import org.jspecify.annotations.NullMarked;
