/** Fields in other programs' formats. */
@NullMarked
package pfclab.storage.fields;

import org.jspecify.annotations.NullMarked;
