package pfclab.scenario;

import java.util.EnumMap;
import java.util.Map;

/** Step controls that go well together. Their errors are the benchmark's, at 256². */
public enum StepChoice {
  FAST("Fast", Parameter.ERROR, 1.5e-6, 1e-4, 10, 2.5e-5),
  DRAFT("Draft", Parameter.TOLERANCE, 4e-3, 1e-3, 1, 1e-4),
  PAPER("The paper's", Parameter.TOLERANCE, 1e-3, 1e-4, 0.5, 6e-6),
  ACCURATE("Accurate", Parameter.TOLERANCE, 3e-4, 1e-5, 0.2, 7e-7);

  private final String label;
  private final Parameter control;
  private final double value;
  private final double tauMin;
  private final double tauMax;
  private final double error;

  StepChoice(
      String label, Parameter control, double value, double tauMin, double tauMax, double error) {
    this.label = label;
    this.control = control;
    this.value = value;
    this.tauMin = tauMin;
    this.tauMax = tauMax;
    this.error = error;
  }

  public String label() {
    return label;
  }

  /** The tolerance that it sets, or for Fast the error. */
  public double value() {
    return value;
  }

  /** A choice that sets the tolerance also turns error control off. */
  public Map<Parameter, Double> controls() {
    Map<Parameter, Double> controls =
        new EnumMap<>(
            Map.of(Parameter.ERROR, 0.0, Parameter.TAU_MIN, tauMin, Parameter.TAU_MAX, tauMax));
    controls.put(control, value);
    return controls;
  }

  /** Leaving Fast goes back to the last other scheme that the run had, or else to BDF2. */
  public SchemeName schemeFor(Scenario run, double time) {
    if (this == FAST) {
      return SchemeName.BDF3;
    }
    SchemeName last = run.scheme() == SchemeName.BDF3 ? SchemeName.BDF2 : run.scheme();
    for (SchemeChange change : run.timeline().schemeChanges()) {
      if (change.at() <= time && change.scheme() != SchemeName.BDF3) {
        last = change.scheme();
      }
    }
    return last;
  }

  /** The scenario with this choice from its start. */
  public Scenario applyTo(Scenario run) {
    return new Scenario(
        run.grid(),
        run.startField(),
        run.randomSeed(),
        schemeFor(run, 0),
        run.settings().with(controls()),
        run.timeline());
  }

  /** The relative L² error of three-grains at t = 400. */
  public double error() {
    return error;
  }
}
