package pfclab.analysis.space;

/**
 * How high a run's waves are expected to be at an atom.
 *
 * @param settled in a crystal that has settled to the present conditions
 * @param greatest that, or more in a crystal that is still weakening after a change
 */
public record AtomHeight(double settled, double greatest) {}
