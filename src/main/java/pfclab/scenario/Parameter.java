package pfclab.scenario;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import pfclab.stepping.Guarantee;
import pfclab.text.Decimal;

/** Every real-valued setting: its key, range, default and help, for file, command and control. */
public enum Parameter {
  LENGTH(
      "domain.size",
      "Box",
      1e-3,
      1e6,
      Double.NaN,
      "The lengths of the periodic box. Atoms lie about 7.26 apart."),
  EPSILON(
      "model.epsilon",
      "Undercooling ε",
      -1,
      1,
      Double.NaN,
      "How far below the melting point the material is. Raise it to freeze faster; lower it to melt."),
  MEAN(
      "initial.mean",
      "Mean density",
      -2,
      2,
      Double.NaN,
      "The average of the density φ. Near zero stripes form, further out a crystal, and beyond that the liquid is stable."),
  NOISE(
      "initial.noise",
      "Noise",
      0,
      10,
      0,
      "The largest random bump added to each point at the start."),
  END(
      "stepping.end",
      "End time",
      0,
      1e9,
      1000,
      "The time at which the run stops. In the window, Play goes on past it."),
  TOLERANCE(
      "stepping.tolerance",
      "Tolerance",
      1e-12,
      1e3,
      1e-3,
      "The largest relative change of the density in one step. It is not an error. Smaller values give shorter steps."),
  TAU_MIN(
      "stepping.tau_min",
      "Shortest step",
      1e-12,
      1e4,
      1e-4,
      "τ_min: a step this short is kept, however much the density changes in it."),
  TAU_MAX(
      "stepping.tau_max",
      "Longest step",
      1e-12,
      1e4,
      0.5,
      "τ_max: no step is longer than this, however little the density changes."),
  SAFETY(
      "stepping.safety",
      "Safety factor",
      0.01,
      1,
      0.9,
      "Each proposed step is shortened by this factor, so that few are rejected."),
  MAX_RATIO(
      "stepping.max_ratio",
      "Largest ratio",
      1,
      100,
      Guarantee.STABILITY_RATIO,
      "How many times longer than the last one a step may be. The paper's energy law needs at most 3.561."),
  TAU(
      "stepping.tau",
      "Uniform step",
      1e-12,
      1e4,
      Double.NaN,
      "Takes equal steps of this length, in place of adaptive ones."),
  ITERATION_TOLERANCE(
      "stepping.iteration_tolerance",
      "Iteration tolerance",
      1e-15,
      0.1,
      Double.NaN,
      "A step is solved once an iteration moves no point by this much."),
  AT("patch.at", "Time", 0, 1e9, 0, "When the edit is made."),
  OVER("change.over", "Ramp time", 0, 1e9, 0, "How long a change takes. Zero makes it a jump."),
  POSITION(
      "patch.center",
      "Centre",
      -1e7,
      1e7,
      Double.NaN,
      "Where the seed's middle is, from the bottom left of the box."),
  PATCH_SIZE(
      "patch.size",
      "Size",
      1e-3,
      1e7,
      24,
      "The seed's diameter or side, or the width of the brush. Atoms lie about 7.26 apart."),
  ANGLE(
      "patch.angle",
      "Angle",
      -360,
      360,
      0,
      "How far the lattice is turned, in degrees anticlockwise. At 0 a row of atoms lies along x."),
  TILT(
      "patch.tilt",
      "Tilt",
      -360,
      360,
      0,
      "In three dimensions, how far the lattice is turned about x, before its angle turns it about z."),
  AMPLITUDE(
      "patch.amplitude",
      "Amplitude",
      0,
      10,
      0.2,
      "How strong the seed is. Left out, a crystal or stripes take their natural strength."),
  HOLD("caption.hold", "Hold", 0, 600, 3, "The seconds that a movie rests on a pause."),
  SLICE(
      "view.slice",
      "Slice",
      0,
      1,
      0.5,
      "The height of the plane that is shown, as a fraction of the box's."),
  AZIMUTH(
      "view.azimuth",
      "Azimuth",
      -360,
      360,
      25,
      "How far the box of atoms is turned about z, in degrees."),
  ELEVATION(
      "view.elevation",
      "Elevation",
      -90,
      90,
      20,
      "How far above the box of atoms the eye is, in degrees."),
  SPEED(
      "view.speed",
      "Speed",
      1e-6,
      1e6,
      22,
      "Simulated time per second on screen. It never changes the result.");

  /** Those that a scenario starts with, in the order of a file. */
  public static final Set<Parameter> SETTINGS =
      Collections.unmodifiableSet(EnumSet.range(EPSILON, ITERATION_TOLERANCE));

  /** Those that can change while a run goes on. */
  public static final List<Parameter> STEERABLE =
      List.of(EPSILON, MEAN, TOLERANCE, TAU_MIN, TAU_MAX);

  private final String path;
  private final String label;
  private final double min;
  private final double max;
  private final double fallback;
  private final String help;

  Parameter(String path, String label, double min, double max, double fallback, String help) {
    this.path = path;
    this.label = label;
    this.min = min;
    this.max = max;
    this.fallback = fallback;
    this.help = help;
  }

  /** The section and the key, as in {@code model.epsilon}. */
  public String path() {
    return path;
  }

  public String section() {
    return path.substring(0, path.indexOf('.'));
  }

  public String key() {
    return path.substring(path.indexOf('.') + 1);
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public OptionalDouble defaultValue() {
    return Double.isNaN(fallback) ? OptionalDouble.empty() : OptionalDouble.of(fallback);
  }

  /** What is allowed, as in "a number from -1 to 1". */
  public String allowed() {
    return "a number from " + Decimal.exact(min) + " to " + Decimal.exact(max);
  }

  /** Returns the value if it is allowed, with −0 as 0 so that it survives being written. */
  public double check(double value) {
    if (!(value >= min && value <= max)) {
      throw new InvalidValueException(path, Decimal.exact(value), "must be " + allowed());
    }
    return value + 0.0;
  }
}
