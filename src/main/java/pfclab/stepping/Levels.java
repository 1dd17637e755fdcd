package pfclab.stepping;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pfclab.model.SquareRange;
import pfclab.spectral.SpectralField;

/**
 * A time level, and up to three before it. The chain never reaches across a jump.
 *
 * @param tau the step that led here; 0 at the start and after a jump
 * @param squares known if a step made the field, which saves the next step a pass over it
 */
public record Levels(
    double time,
    double tau,
    SpectralField field,
    @Nullable Levels previous,
    @Nullable SquareRange squares) {
  /** The predictor is a cubic, so it reads four levels. */
  public static final int DEPTH = 4;

  public Levels(double time, double tau, SpectralField field, @Nullable Levels previous) {
    this(time, tau, field, previous, null);
  }

  public static Levels startingAt(double time, SpectralField field) {
    return new Levels(time, 0, field, null);
  }

  public Levels then(double newTime, double step, SpectralField newField, Trial trial) {
    return new Levels(newTime, step, newField, newest(DEPTH - 1), trial.squares());
  }

  /** The ratio r of a next step to this one. It is 0 where there is no history. */
  public double ratioOf(double nextStep) {
    return previous == null ? 0 : nextStep / tau;
  }

  /** This level and those before it, the newest first. */
  public List<Levels> all() {
    List<Levels> all = new ArrayList<>(DEPTH);
    for (Levels level = this; level != null; level = level.previous) {
      all.add(level);
    }
    return all;
  }

  /** This level and those before it. */
  public int count() {
    return previous == null ? 1 : 1 + previous.count();
  }

  /** The level so many before this one, or else the oldest. */
  public Levels back(int steps) {
    return steps == 0 || previous == null ? this : previous.back(steps - 1);
  }

  public boolean holds(SpectralField buffer) {
    return field == buffer || (previous != null && previous.holds(buffer));
  }

  /** Only the newest {@code count} levels. */
  public Levels newest(int count) {
    return new Levels(
        time, tau, field, count == 1 || previous == null ? null : previous.newest(count - 1));
  }
}
