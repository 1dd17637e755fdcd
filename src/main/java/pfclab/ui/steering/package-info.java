/** The sliders that steer a run while it goes on. */
@NullMarked
package pfclab.ui.steering;

import org.jspecify.annotations.NullMarked;
