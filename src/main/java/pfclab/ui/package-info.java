/**
 * The window, in JavaFX. Each panel has a subpackage; they meet only in {@link pfclab.ui.state}.
 */
@NullMarked
package pfclab.ui;

import org.jspecify.annotations.NullMarked;
