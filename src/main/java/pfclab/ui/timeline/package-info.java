/** The timeline under the heatmap. */
@NullMarked
package pfclab.ui.timeline;

import org.jspecify.annotations.NullMarked;
