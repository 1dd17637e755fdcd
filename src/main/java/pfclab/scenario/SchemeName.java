package pfclab.scenario;

import pfclab.model.Material;
import pfclab.stepping.Bdf2;
import pfclab.stepping.Bdf3;
import pfclab.stepping.CrankNicolson;
import pfclab.stepping.NonlinearSolver;
import pfclab.stepping.Scheme;
import pfclab.text.Spelling;

/** The time-stepping schemes that a scenario can ask for. */
public enum SchemeName {
  BDF2("The paper's backward differentiation formula. It damps what a step cannot resolve."),
  CN("Crank–Nicolson. At long steps it leaves noise ringing."),
  CNCS("Crank–Nicolson with convex splitting. At long steps its energy can rise."),
  BDF3("Third order, and the fastest for a given error. The paper's theorems do not cover it.");

  private final String help;

  SchemeName(String help) {
    this.help = help;
  }

  public String help() {
    return help;
  }

  public Scheme create(NonlinearSolver solver) {
    return switch (this) {
      case BDF2 -> new Bdf2(solver);
      case BDF3 -> new Bdf3(solver);
      case CN -> new CrankNicolson(solver, false);
      case CNCS -> new CrankNicolson(solver, true);
    };
  }

  /** Whether the paper's theorems, and its modified energy, are of this scheme. */
  public boolean hasEnergyLaw() {
    return this == BDF2;
  }

  public int order() {
    return this == BDF3 ? 3 : 2;
  }

  public boolean estimatesItsError() {
    return this == BDF2 || this == BDF3;
  }

  /** The convex splitting is that of the paper's own L. */
  public boolean suits(Material material) {
    return this != CNCS || material.isCoveredByThePaper();
  }

  /** Throws {@link InvalidValueException} if it does not suit a material. */
  public void checkSuits(Material material) {
    if (!suits(material)) {
      throw new InvalidValueException(
          "stepping.scheme",
          Spelling.of(this),
          "cannot be used with the material %s, since its convex splitting is for the paper's material. Use bdf2, bdf3 or cn"
              .formatted(Spelling.of(material)));
    }
  }
}
