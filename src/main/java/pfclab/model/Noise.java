package pfclab.model;

/**
 * A random source ξ(x, t) in the equation. It is too rough to be sampled, so a scheme takes its
 * integrals.
 */
@FunctionalInterface
public interface Noise {
  Noise NONE = (origin, times, weights, spectrum) -> {};

  /** Adds Σⱼ weightsⱼ·∫ξ̂ dt, each from {@code origin} to timesⱼ, to a half-spectrum. */
  void addIntegrals(double origin, double[] times, double[] weights, double[] spectrum);
}
