/** What every reader and writer shares: safe writing, decoding text, and complaints. */
@NullMarked
package pfclab.storage.files;

import org.jspecify.annotations.NullMarked;
