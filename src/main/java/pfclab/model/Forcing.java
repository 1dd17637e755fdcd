package pfclab.model;

/** A source term g(x, t) in the equation. */
@FunctionalInterface
public interface Forcing {
  Forcing NONE = (time, weight, spectrum) -> {};

  /** Adds weight·ĝ(time) to a half-spectrum. */
  void addTo(double time, double weight, double[] spectrum);
}
