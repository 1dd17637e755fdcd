/** Grids, fields and Fourier transforms, in one to three dimensions. */
@NullMarked
package pfclab.spectral;

import org.jspecify.annotations.NullMarked;
