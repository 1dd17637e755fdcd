/** Prepares the students' copy of a lesson. */
@NullMarked
package pfclab.ui.handout;

import org.jspecify.annotations.NullMarked;
