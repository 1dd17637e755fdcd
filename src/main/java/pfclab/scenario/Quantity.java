package pfclab.scenario;

import picocli.CommandLine.Spec;

/** The numbers that describe the box and the edits. */
@SuppressWarnings("ImmutableEnumChecker") // Its records hold only numbers and strings.
public enum Quantity implements NumberKey {
  LENGTH(
      new Spec("domain.size", "Box", 1e-3, 1e6, NONE),
      "The lengths of the periodic box. Atoms lie about 7.26 apart."),
  AT(new Spec("patch.at", "Time", 0, 1e9, 0), "When the edit is made."),
  OVER(
      new Spec("change.over", "Ramp time", 0, 1e9, 0),
      "How long a change takes. Zero makes it a jump."),
  POSITION(
      new Spec("patch.center", "Centre", -1e7, 1e7, NONE),
      "Where the seed's middle is, from the bottom left of the box."),
  PATCH_SIZE(
      new Spec("patch.size", "Size", 1e-3, 1e7, 24),
      "The seed's diameter or side, or the width of the brush. Atoms lie about 7.26 apart."),
  ANGLE(
      new Spec("patch.angle", "Angle", -360, 360, 0),
      "How far the lattice is turned, in degrees anticlockwise. At 0 a row of atoms lies along x."),
  TILT(
      new Spec("patch.tilt", "Tilt", -360, 360, 0),
      "In three dimensions, how far the lattice is turned about x, before its angle turns it about z."),
  SPIN(
      new Spec("patch.spin", "Spin", -360, 360, 0),
      "In three dimensions, how far the lattice is turned about z, before its tilt and its angle."),
  AMPLITUDE(
      new Spec("patch.amplitude", "Amplitude", 0, 10, 0.2),
      "How strong the seed is. Left out, a crystal or stripes take their natural strength."),
  DENSITY(
      new Spec("patch.density", "Density", -2, 2, NONE),
      "The mean density of what the seed puts in. Left out, it is the present mean."),
  STRENGTH(
      new Spec("zone.strength", "Strength", -2, 2, NONE),
      "Heat lowers ε by this much, and a negative one cools. For a wall or a substrate it is the height of the potential."),
  VELOCITY(
      new Spec("zone.velocity", "Velocity", -100, 100, 0),
      "How far the zone moves in a unit of time. It wraps round the box."),
  MISFIT(
      new Spec("zone.misfit", "Misfit", -0.5, 1, 0),
      "The crystal's spacing over the substrate's, less 1.");

  private final Spec spec;
  private final String help;

  Quantity(Spec spec, String help) {
    this.spec = spec;
    this.help = help;
  }

  @Override
  public Spec spec() {
    return spec;
  }

  @Override
  public String help() {
    return help;
  }
}
