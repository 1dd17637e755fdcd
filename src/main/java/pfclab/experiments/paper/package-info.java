/** The numerical section of Liao, Ji and Zhang's paper, computed from nothing. */
@NullMarked
package pfclab.experiments.paper;

import org.jspecify.annotations.NullMarked;
