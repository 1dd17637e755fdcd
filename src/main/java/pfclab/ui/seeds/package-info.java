/** The seed tools, the list of seeds, and the selected seed's values. */
@NullMarked
package pfclab.ui.seeds;

import org.jspecify.annotations.NullMarked;
