package pfclab.model;

/** A source term g(x, t) in the equation. */
@FunctionalInterface
public interface Forcing {
  Forcing NONE = (time, weight, spectrum) -> {};

  /** Adds weight·ĝ(time) to a half-spectrum, which is laid out as {@code FourierTransform} says. */
  void addTo(double time, double weight, double[] spectrum);
}
