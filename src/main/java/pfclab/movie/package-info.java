/** Makes movies and stills of a run, by solving it afresh. */
@NullMarked
package pfclab.movie;

import org.jspecify.annotations.NullMarked;
