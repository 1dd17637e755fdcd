/** The command line: one class for each command. */
@NullMarked
package pfclab.cli;

import org.jspecify.annotations.NullMarked;
