/** Finds the atoms, defects and grains of a two-dimensional field, from the field alone. */
@NullMarked
package pfclab.analysis;

import org.jspecify.annotations.NullMarked;
