/** The view models that several panels share. */
@NullMarked
package pfclab.ui.state;

import org.jspecify.annotations.NullMarked;
