package pfclab.model;

import java.util.List;

/**
 * What the box is filled with. Every material has μ = Lφ − εφ + φ³, and they differ in the
 * wavelengths that L favours. This is the only place that constructs a {@link FreeEnergy}.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its records hold only numbers and constants.
public enum Material {
  PAPER(
      "(paper)",
      "One wavelength, as in the paper of Liao, Ji and Zhang. It forms triangles, and bcc in three dimensions.",
      List.of(),
      new Recipe(Lattice.TRIANGULAR, 0.25, 0.285, 0, 1, 24),
      new Recipe(Lattice.BCC, 0.3, 0.335, 0, 1.25, 24)),
  SQUARE(
      "Squares",
      "Two wavelengths, in the ratio of a square's diagonal to its side. A mode penalty turns the squares into triangles.",
      List.of(new Ring(2, "2")),
      new Recipe(Lattice.SQUARE, 0.3, 0.335, 0, 0.8, 24),
      new Recipe(Lattice.BCC, 0.3, 0.345, 0, 1, 24)),
  TWELVEFOLD(
      "Quasicrystal",
      "Two wavelengths, in the ratio 2·cos 15°. In a plane they form a pattern that is ordered and never repeats.",
      List.of(new Ring(2 + Math.sqrt(3), "2+\\sqrt{3}")),
      new Recipe(Lattice.TWELVEFOLD, 0.5, 0.46, 0, 0.7, 60),
      new Recipe(Lattice.BCC, 0.3, 0.32, 0.2, 0.7, 40)),
  FCC(
      "Face-centred cubic",
      "Two close wavelengths, which form fcc in three dimensions at a small ε. In a plane triangles grow, though squares have a little less energy.",
      List.of(new Ring(4 / 3.0, "\\tfrac{4}{3}")),
      new Recipe(Lattice.TRIANGULAR, 0.25, 0.295, 0, 1, 24),
      new Recipe(Lattice.FCC, 0.1, 0.205, 0, 1.2, 36)),
  CUBIC(
      "Simple cubic",
      "Three wavelengths, which form a simple cubic lattice in three dimensions. In a plane they form triangles.",
      List.of(new Ring(2, "2"), new Ring(3, "3")),
      new Recipe(Lattice.TRIANGULAR, 0.3, 0.345, 0, 0.8, 24),
      new Recipe(Lattice.CUBIC, 0.3, 0.345, 0, 0.8, 24));

  /**
   * A favoured k² besides 1, and its TeX. The mode penalty weakens a material's first such ring.
   */
  private record Ring(double k2, String tex) {}

  /**
   * A material's own lattice in one dimension of box, and settings at which a seed of it grows
   * while the liquid stays flat.
   *
   * @param mean either sign of it will do
   * @param gridSpacing the distance between grid points that resolves the lattice
   * @param seedSize the diameter of a seed that is large enough to grow
   */
  public record Recipe(
      Lattice lattice,
      double epsilon,
      double mean,
      double modePenalty,
      double gridSpacing,
      double seedSize) {}

  private static final List<String> PAPERS_CRYSTALS =
      List.of("Stripes", "Triangles", "Body-centred");

  private final String label;
  private final String help;
  private final List<Ring> rings;
  private final Recipe inAPlane;
  private final Recipe inSpace;

  Material(String label, String help, List<Ring> rings, Recipe inAPlane, Recipe inSpace) {
    this.label = label;
    this.help = help;
    this.rings = rings;
    this.inAPlane = inAPlane;
    this.inSpace = inSpace;
  }

  /** Returns its free energy. A material with one wavelength ignores the penalty. */
  public FreeEnergy energy(double epsilon, double modePenalty) {
    if (rings.isEmpty()) {
      return new PfcEnergy(epsilon);
    }
    return rings.size() == 1
        ? new MultiModeEnergy(epsilon, rings.get(0).k2(), modePenalty, 1, 0)
        : new MultiModeEnergy(epsilon, rings.get(0).k2(), modePenalty, rings.get(1).k2(), 1);
  }

  /** Returns its name in a box of this dimension. The paper's is named by what it forms there. */
  public String labelIn(int dimension) {
    return this == PAPER ? PAPERS_CRYSTALS.get(dimension - 1) + " " + label : label;
  }

  public String help() {
    return help;
  }

  /** Returns the |k| of the shortest waves that it favours. */
  public double outermostWavenumber() {
    return Math.sqrt(rings.stream().mapToDouble(Ring::k2).max().orElse(1));
  }

  public boolean hasAModePenalty() {
    return !rings.isEmpty();
  }

  /**
   * Whether the paper's theorems and its convex splitting, which need L = (1+Δ)², are of this
   * material.
   */
  public boolean isCoveredByThePaper() {
    return rings.isEmpty();
  }

  /**
   * Returns its recipe for a box of this dimension. On a line, stripes spread only into a liquid
   * that is unstable, and may have any of the material's wavelengths.
   */
  public Recipe recipeIn(int dimension) {
    return switch (dimension) {
      case 1 -> new Recipe(Lattice.STRIPES, 0.25, 0.2, 0, inAPlane.gridSpacing(), 24);
      case 2 -> inAPlane;
      default -> inSpace;
    };
  }

  /** Returns the lattice of a seed that names none. */
  public Lattice latticeIn(int dimension) {
    return recipeIn(dimension).lattice();
  }

  /**
   * Returns the operator L as TeX, with the penalty as it should be printed. An empty one is left
   * out.
   */
  public String tex(String modePenalty) {
    StringBuilder tex = new StringBuilder("(1+\\nabla^2)^2");
    for (int i = 0; i < rings.size(); i++) {
      String factor = "(" + rings.get(i).tex() + "+\\nabla^2)^2";
      tex.append(
          i == 0 && !modePenalty.isEmpty() ? "[" + factor + "+" + modePenalty + "]" : factor);
    }
    return tex.toString();
  }
}
