package pfclab.render.chart;

import java.awt.geom.Line2D;

/**
 * A straight line that is fitted to a stretch of a curve.
 *
 * @param value the rise per unit across. A logarithmic axis counts in natural logarithms
 * @param line in fractions of the two axes
 */
public record Slope(String curve, double value, Line2D line) {}
