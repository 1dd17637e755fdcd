/** Numbers and names as text, for files, messages and pictures. */
@NullMarked
package pfclab.text;

import org.jspecify.annotations.NullMarked;
