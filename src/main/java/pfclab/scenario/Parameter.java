package pfclab.scenario;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.model.Material;
import pfclab.stepping.Guarantee;
import pfclab.text.Decimal;
import picocli.CommandLine.Spec;

/** The settings that a run starts with, each with its role. One with a slider can be steered. */
@SuppressWarnings("ImmutableEnumChecker") // Its records hold only numbers and strings.
public enum Parameter implements NumberKey {
  EPSILON(
      Role.EQUATION,
      new Slider(-0.1, 0.8, false),
      new Spec("model.epsilon", "Undercooling ε", -1, 1, NONE),
      "How far below the melting point the material is. Raise it to freeze faster; lower it to melt."),
  MEAN(
      Role.EQUATION,
      new Slider(-0.5, 0.5, false),
      new Spec("initial.mean", "Mean density", -2, 2, NONE),
      "The average of the density φ. Near zero stripes form, further out a crystal, and beyond that the liquid is stable."),
  THERMAL_NOISE(
      Role.EQUATION,
      new Slider(0, 0.004, false),
      new Spec("model.thermal_noise", "Thermal noise", 0, 0.1, 0),
      "The strength T of the random kicks that heat gives the density. They let a liquid find a nucleus by itself."),
  MODE_PENALTY(
      Role.EQUATION,
      new Slider(0, 1, false),
      new Spec("model.mode_penalty", "Mode penalty", 0, 2, 0),
      "R: how much the material's second wavelength costs. At 0 it is as cheap as the first. Raise it to turn squares into triangles."),
  STRETCH_X(
      Role.EQUATION,
      new Slider(-0.25, 0.25, false),
      new Spec("model.stretch_x", "Stretch along x", -0.5, 1, 0),
      "How much longer the box is along x, as a fraction. A negative value squeezes it."),
  STRETCH_Y(
      Role.EQUATION,
      new Slider(-0.25, 0.25, false),
      new Spec("model.stretch_y", "Stretch along y", -0.5, 1, 0),
      "How much longer the box is along y, as a fraction. A negative value squeezes it."),
  SHEAR(
      Role.EQUATION,
      new Slider(-0.25, 0.25, false),
      new Spec("model.shear", "Shear", -1, 1, 0),
      "How far the top of the box is moved along x, as a fraction of its height."),
  NOISE(
      Role.START,
      null,
      new Spec("initial.noise", "Noise", 0, 10, 0),
      "The largest random bump added to each point at the start."),
  BICRYSTAL(
      Role.BOX,
      null,
      new Spec("initial.bicrystal", "Bicrystal angle", 0, 90, NONE),
      "Starts as two crystals that are turned by this many degrees from each other. The angle and the box's height move a little, so that both lattices fit."),
  END(
      Role.END,
      null,
      new Spec("stepping.end", "End time", 0, 1e9, 1000),
      "The time at which the run stops. In the window, Play goes on past it."),
  TOLERANCE(
      Role.STEP_CONTROL,
      new Slider(1e-5, 1e-1, true),
      new Spec("stepping.tolerance", "Tolerance", 1e-12, 1e3, 1e-3),
      "The largest relative change of the density in one step. It is not an error. Smaller values give shorter steps."),
  ERROR(
      Role.STEP_CONTROL,
      new Slider(1e-9, 1e-3, true),
      new Spec("stepping.error", "Error per step", 0, 1, 0),
      "The root mean square error allowed in one step. Smaller values give shorter steps. At 0, the tolerance chooses the steps instead."),
  TAU_MIN(
      Role.STEP_CONTROL,
      new Slider(1e-6, 20, true),
      new Spec("stepping.tau_min", "Shortest step", 1e-12, 1e4, 1e-4),
      "τ_min: a step this short is kept, however much the density changes in it."),
  TAU_MAX(
      Role.STEP_CONTROL,
      new Slider(1e-6, 20, true),
      new Spec("stepping.tau_max", "Longest step", 1e-12, 1e4, 0.5),
      "τ_max: no step is longer than this, however little the density changes."),
  SAFETY(
      Role.STEP_CONTROL,
      null,
      new Spec("stepping.safety", "Safety factor", 0.01, 1, 0.9),
      "Each proposed step is shortened by this factor, so that few are rejected."),
  MAX_RATIO(
      Role.STEP_CONTROL,
      null,
      new Spec("stepping.max_ratio", "Largest ratio", 1, 100, Guarantee.STABILITY_RATIO),
      "How many times longer than the last one a step may be. The paper's energy law needs at most 3.561."),
  TAU(
      Role.STEP_CONTROL,
      null,
      new Spec("stepping.tau", "Uniform step", 1e-12, 1e4, NONE),
      "Takes equal steps of this length, in place of adaptive ones."),
  ITERATION_TOLERANCE(
      Role.STEP_CONTROL,
      null,
      new Spec("stepping.iteration_tolerance", "Iteration tolerance", 1e-15, 0.1, NONE),
      "A step is solved once an iteration moves no point by this much."),
  ITERATION_FIT(
      Role.STEP_CONTROL,
      null,
      new Spec("stepping.iteration_fit", "Iteration fit", 0, 1, 1),
      "Under error control, as with Fast, how closely the iteration is fitted to the places where the density is changing. A closer fit usually gives a smaller error.");

  /** The least error that can be asked for. Round-off would hide a smaller one. */
  public static final double LEAST_ERROR = 1e-12;

  /** Those that deform the box. */
  public static final List<Parameter> OF_THE_LOAD = List.of(STRETCH_X, STRETCH_Y, SHEAR);

  /** What a parameter acts on. */
  public enum Role {
    /** The first field. */
    START,
    /** The first field, and the box with it. Compared runs share their box, and so this too. */
    BOX,
    /** The equation. A sudden change of it is a jump, and restarts the scheme. */
    EQUATION,
    /** How the steps are chosen and solved. A change acts from the next level. */
    STEP_CONTROL,
    /** Only where the run stops. */
    END
  }

  /** The usual values of a parameter that can change while a run goes on. */
  public record Slider(double low, double high, boolean log) {}

  private final Role role;
  private final @Nullable Slider slider;
  private final Spec spec;
  private final String help;

  Parameter(Role role, @Nullable Slider slider, Spec spec, String help) {
    this.role = role;
    this.slider = slider;
    this.spec = spec;
    this.help = help;
  }

  public static List<Parameter> steerable() {
    return Stream.of(values()).filter(Parameter::isSteerable).toList();
  }

  public static List<Parameter> steerable(Role wanted) {
    return steerable().stream().filter(parameter -> parameter.role == wanted).toList();
  }

  public Role role() {
    return role;
  }

  public boolean isSteerable() {
    return slider != null;
  }

  /** Whether it has a meaning for a material. Where it has none, it must be 0. */
  public boolean suits(Material material) {
    return this != MODE_PENALTY || material.hasAModePenalty();
  }

  public Slider slider() {
    return Objects.requireNonNull(slider, this::path);
  }

  @Override
  public Spec spec() {
    return spec;
  }

  @Override
  public String help() {
    return help;
  }

  @Override
  public String allowed() {
    return this == ERROR ? "0, or a number from 1e-12 to 1" : NumberKey.super.allowed();
  }

  @Override
  public double check(double value) {
    if (this == ERROR && value > 0 && value < LEAST_ERROR) {
      throw new InvalidValueException(path(), Decimal.exact(value), "must be " + allowed());
    }
    return NumberKey.super.check(value);
  }
}
