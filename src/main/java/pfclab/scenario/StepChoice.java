package pfclab.scenario;

import java.util.Map;

/** Step controls that go well together. Their errors are the benchmark's, at 256². */
public enum StepChoice {
  DRAFT("Draft", 4e-3, 1e-3, 1, 1e-4),
  PAPER("The paper's", 1e-3, 1e-4, 0.5, 6e-6),
  ACCURATE("Accurate", 3e-4, 1e-5, 0.2, 7e-7);

  private final String label;
  private final double tolerance;
  private final double tauMin;
  private final double tauMax;
  private final double error;

  StepChoice(String label, double tolerance, double tauMin, double tauMax, double error) {
    this.label = label;
    this.tolerance = tolerance;
    this.tauMin = tauMin;
    this.tauMax = tauMax;
    this.error = error;
  }

  public String label() {
    return label;
  }

  public Map<Parameter, Double> controls() {
    return Map.of(
        Parameter.TOLERANCE, tolerance, Parameter.TAU_MIN, tauMin, Parameter.TAU_MAX, tauMax);
  }

  /** The relative L² error of three-grains at t = 400. */
  public double error() {
    return error;
  }
}
