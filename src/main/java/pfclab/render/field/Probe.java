package pfclab.render.field;

import pfclab.scenario.Point;

/**
 * Where the pointer is.
 *
 * @param run which of the compared runs' pictures it is over
 * @param down how far down that picture, as a fraction of its height
 */
public record Probe(int run, Point place, double down) {}
