package pfclab.stepping;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.spectral.SpectralField;

/**
 * A time level, and up to three before it. The chain never reaches across a jump.
 *
 * @param tau the step that led here; 0 at the start and after a jump
 */
public record Levels(double time, double tau, SpectralField field, @Nullable Levels previous) {
  /** The predictor is a cubic, so it reads four levels. */
  public static final int DEPTH = 4;

  public static Levels startingAt(double time, SpectralField field) {
    return new Levels(time, 0, field, null);
  }

  public Levels then(double newTime, double step, SpectralField newField) {
    return new Levels(newTime, step, newField, newest(DEPTH - 1));
  }

  /** The ratio r of a next step to this one. It is 0 where there is no history. */
  public double ratioOf(double nextStep) {
    return previous == null ? 0 : nextStep / tau;
  }

  /** This level and those before it, the newest first. */
  public List<Levels> all() {
    return Stream.iterate(this, Objects::nonNull, Levels::previous).toList();
  }

  public boolean holds(SpectralField buffer) {
    return field == buffer || (previous != null && previous.holds(buffer));
  }

  /** Only the newest {@code count} levels. */
  public Levels newest(int count) {
    return new Levels(
        time, tau, field, count == 1 || previous == null ? null : previous.newest(count - 1));
  }

  /**
   * Evaluates the polynomial through these levels at {@code offset} after the newest one, for as
   * many cells as {@code out} holds from {@code firstCell} on.
   */
  public void evaluate(double offset, int firstCell, double[] out) {
    // A missing level repeats the one before with no weight, so one loop serves every degree.
    Levels second = previous == null ? this : previous;
    Levels third = second.previous == null ? second : second.previous;
    Levels fourth = third.previous == null ? third : third.previous;
    double w1 = lagrangeWeight(1, offset);
    double w2 = lagrangeWeight(2, offset);
    double w3 = lagrangeWeight(3, offset);
    double[] v0 = field.values();
    double[] v1 = second.field.values();
    double[] v2 = third.field.values();
    double[] v3 = fourth.field.values();
    for (int i = 0; i < out.length; i++) {
      int cell = firstCell + i;
      double base = v0[cell];
      out[i] = base + w1 * (v1[cell] - base) + w2 * (v2[cell] - base) + w3 * (v3[cell] - base);
    }
  }

  /** Places the nodes by their steps, since a difference of large times would lose digits. */
  private double lagrangeWeight(int index, double offset) {
    double node = 0;
    Levels level = this;
    for (int i = 0; i < index; i++) {
      if (level.previous == null) {
        return 0;
      }
      node -= level.tau;
      level = level.previous;
    }
    double weight = 1;
    double otherNode = 0;
    int i = 0;
    for (Levels other = this; other != null; other = other.previous, i++) {
      if (i != index) {
        weight *= (offset - otherNode) / (node - otherNode);
      }
      otherNode -= other.tau;
    }
    return weight;
  }
}
