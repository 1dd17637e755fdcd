/** Sets runs side by side, and checks a run against a finer one. */
@NullMarked
package pfclab.ui.compare;

import org.jspecify.annotations.NullMarked;
