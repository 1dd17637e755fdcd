/** What the window keeps between one start and the next. */
@NullMarked
package pfclab.storage.session;

import org.jspecify.annotations.NullMarked;
