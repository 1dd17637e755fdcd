package pfclab.simulation;

import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.stepping.Levels;

/**
 * A copy of a run's state, from which it goes on with the same bits. Nothing writes its buffers.
 *
 * @param furthestTrial the latest time that any step so far was first aimed at
 */
public record Checkpoint(Moment moment, SolverState state, double furthestTrial) {

  /** The most that a checkpoint on this grid holds. */
  public static long bytesFor(Grid grid) {
    return Double.BYTES * Levels.DEPTH * (grid.cells() + 2L * grid.modes());
  }

  long bytes() {
    return state.levels().all().stream()
        .map(Levels::field)
        .mapToLong(field -> Double.BYTES * ((long) field.values().length + field.spectrum().length))
        .sum();
  }

  /** Whether a run that lands on this end time still passes through here. */
  public boolean precedes(double end) {
    return moment.rows() == 0 || furthestTrial < end;
  }

  /** A copy with buffers of its own. */
  Checkpoint copy() {
    return new Checkpoint(
        moment, state.with(copyOf(state.levels(), state.spectra())), furthestTrial);
  }

  private static Levels copyOf(Levels levels, int spectra) {
    SpectralField field = levels.field();
    Levels previous = levels.previous();
    return new Levels(
        levels.time(),
        levels.tau(),
        new SpectralField(
            field.values().clone(), spectra > 0 ? field.spectrum().clone() : new double[0]),
        previous == null ? null : copyOf(previous, spectra - 1));
  }
}
