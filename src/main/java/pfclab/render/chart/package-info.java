/** The charts of energy, mass drift and step size, on JFreeChart. */
@NullMarked
package pfclab.render.chart;

import org.jspecify.annotations.NullMarked;
