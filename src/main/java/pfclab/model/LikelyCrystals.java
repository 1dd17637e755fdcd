package pfclab.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The crystals that a run may come to hold, from the rough phase diagram. It is quick enough for
 * every frame. Where only the liquid is stable, they are the crystals that melt last, so that a
 * seed can be seen to melt.
 */
public final class LikelyCrystals {
  /** A lattice that gains this share of what the best one gains may well form beside it. */
  private static final double NEAR_TIE = 0.7;

  /** Where only the liquid is stable, the crystals are taken at an ε of at least this. */
  private static final double VISIBLE_EPSILON = 0.05;

  /** Stripes that fade to nothing as they melt are taken at this share of that mean. */
  private static final double BEFORE_FADING = 0.75;

  /** The step in k² of the difference that gives L″. */
  private static final double NUDGE = 1e-4;

  private record Key(Conditions conditions, Set<Lattice> seeded) {}

  private static final Memo<Key, LikelyCrystals> KNOWN = new Memo<>(64, LikelyCrystals::new);

  private final int dimension;
  private final FreeEnergy energy;

  /**
   * Each is at the mean that the solid takes, and the lowest energy is first. There is at least
   * one.
   */
  private final List<RelaxedCrystal> crystals;

  /** The same lattices at the run's own mean, as seeds are painted. */
  private final List<RelaxedCrystal> seeds;

  /** How far the run's mean lies beyond the liquidus, with its sign. */
  private final double beyond;

  private LikelyCrystals(Key key) {
    Conditions asked = key.conditions();
    double p = Math.abs(asked.mean());
    double sign = asked.mean() >= 0 ? 1 : -1;
    boolean liquid = p >= PhaseDiagram.roughly(asked).liquidus();
    Conditions conditions =
        liquid ? asked.withEpsilon(Math.max(asked.epsilon(), VISIBLE_EPSILON)) : asked;
    PhaseDiagram diagram = PhaseDiagram.roughly(conditions);
    dimension = conditions.dimension();
    energy = conditions.energy();
    double solid = sign * Math.min(p, diagram.solidus());
    List<RelaxedCrystal> lasting = diagram.crystalsAt(solid);
    crystals =
        likelyOf(
            lasting.isEmpty() ? diagram.crystalsAt(BEFORE_FADING * solid) : lasting,
            diagram,
            key.seeded());
    seeds =
        p > diagram.solidus()
            ? crystals.stream()
                .flatMap(crystal -> diagram.crystalAt(crystal.lattice(), asked.mean()).stream())
                .toList()
            : List.of();
    beyond = sign * Math.max(0, p - diagram.liquidus());
  }

  /** {@code seeded} holds the lattices of the run's seeds, which may last without being stable. */
  public static LikelyCrystals at(Conditions conditions, Set<Lattice> seeded) {
    return KNOWN.get(new Key(conditions, seeded));
  }

  /** A seed of any lattice turns into stripes where they are the best. */
  private List<RelaxedCrystal> likelyOf(
      List<RelaxedCrystal> lasting, PhaseDiagram diagram, Set<Lattice> seeded) {
    RelaxedCrystal best = lasting.get(0);
    Set<Lattice> stable =
        diagram.spans().stream()
            .flatMap(span -> span.lattice().stream())
            .collect(Collectors.toSet());
    return lasting.stream()
        .filter(
            crystal ->
                crystal.lattice() == best.lattice()
                    || (stable.contains(crystal.lattice())
                        && gainOf(crystal) >= NEAR_TIE * gainOf(best))
                    || (seeded.contains(crystal.lattice()) && best.lattice() != Lattice.STRIPES))
        .toList();
  }

  private double gainOf(RelaxedCrystal crystal) {
    return energy.liquidEnergy(crystal.mean()) - crystal.energyDensity();
  }

  /** Returns the least and the greatest φ in any of them. */
  public DoubleSummaryStatistics densities() {
    return Stream.concat(
            crystals.stream().flatMap(crystal -> extremesOf(crystal).map(phi -> phi + beyond)),
            seeds.stream().flatMap(LikelyCrystals::extremesOf))
        .mapToDouble(phi -> phi)
        .summaryStatistics();
  }

  private static Stream<Double> extremesOf(RelaxedCrystal crystal) {
    return Stream.of(crystal.densityAtAtoms(), crystal.densityBetweenAtoms());
  }

  /**
   * Returns φ in the middle of an atom. It is empty where only stripes, sheets or rods are likely.
   */
  public OptionalDouble densityAtAtoms() {
    return crystals.stream()
        .filter(crystal -> Lattice.ofAtomsIn(dimension).contains(crystal.lattice()))
        .mapToDouble(crystal -> crystal.densityAtAtoms() + beyond)
        .findFirst();
  }

  /** Returns the greatest root mean square of φ − mean. */
  public double strength() {
    return crystals.stream().mapToDouble(RelaxedCrystal::strength).max().orElseThrow();
  }

  /** Returns how far the best one's energy density lies below a liquid's of the same mean. */
  public double gain() {
    return Math.max(0, gainOf(crystals.get(0)));
  }

  /**
   * Returns the best one's shear modulus over all directions in a plane, ⅛Σa²k⁴L″ for waves of
   * height a.
   */
  public double shearModulus() {
    double sum = 0;
    for (Wave wave : crystals.get(0).waves()) {
      double k2 = wave.k().getNormSq();
      double bend =
          (energy.stiffnessSlope(k2 + NUDGE) - energy.stiffnessSlope(k2 - NUDGE)) / (2 * NUDGE);
      sum += wave.amplitude() * wave.amplitude() * k2 * k2 * Math.max(0, bend) / 8;
    }
    return sum;
  }
}
