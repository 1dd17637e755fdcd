/** Opening and saving, off the FX thread. */
@NullMarked
package pfclab.ui.files;

import org.jspecify.annotations.NullMarked;
