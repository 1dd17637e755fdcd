/** The panel that makes movies and pictures, and the work that it starts. */
@NullMarked
package pfclab.ui.export;

import org.jspecify.annotations.NullMarked;
