/** A scenario with its view, captions and compared runs. */
@NullMarked
package pfclab.document;

import org.jspecify.annotations.NullMarked;
