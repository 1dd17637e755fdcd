/** Reads atoms, lattices and grains off a field in three dimensions. */
@NullMarked
package pfclab.analysis.space;

import org.jspecify.annotations.NullMarked;
