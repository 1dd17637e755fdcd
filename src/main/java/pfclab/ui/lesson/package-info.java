/** What the window has for a class: the gallery, hints, captions and presenting. */
@NullMarked
package pfclab.ui.lesson;

import org.jspecify.annotations.NullMarked;
