package pfclab.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.Crystal;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Diffraction;
import pfclab.analysis.Place;
import pfclab.analysis.Ring;
import pfclab.analysis.Series;
import pfclab.analysis.Structure;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.PhaseDiagram;
import pfclab.model.RelaxedCrystal;
import pfclab.model.Theory;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;

/**
 * Runs the long lessons at full size, and checks what their notes claim. It exits with 1 if a claim
 * fails.
 */
public final class Lessons {
  private static final List<String> RANDOM_SEEDS =
      IntStream.rangeClosed(1, 8).mapToObj(seed -> "initial.random_seed=" + seed).toList();

  private boolean failed;

  private Lessons() {}

  /** The arguments, if any, name the groups of lessons to check. */
  public static void main(String[] arguments) {
    Lessons lessons = new Lessons();
    Map<String, Runnable> groups = new LinkedHashMap<>();
    groups.put("coexistence", lessons::coexistence);
    groups.put("zone-melting", lessons::zoneMelting);
    groups.put("load", lessons::load);
    groups.put("shapes", lessons::shapes);
    groups.put("crystals", lessons::otherCrystals);
    groups.put("space", lessons::inSpace);
    groups.put("chance", () -> RANDOM_SEEDS.forEach(lessons::byChance));
    groups.put("grain-growth", () -> RANDOM_SEEDS.forEach(lessons::grainGrowth));
    for (String name : arguments.length > 0 ? List.of(arguments) : groups.keySet()) {
      Objects.requireNonNull(groups.get(name), () -> "The groups are " + groups.keySet()).run();
    }
    System.exit(lessons.failed ? 1 : 0);
  }

  private void claim(String what, Number measured, double least, double most) {
    double value = measured.doubleValue();
    boolean holds = value >= least && value <= most;
    failed |= !holds;
    System.out.printf(Locale.ROOT, "%s %s: %.4g%n", holds ? "holds " : "FAILS ", what, value);
  }

  /** Its field at any time, in rising order. */
  private static DoubleFunction<Snapshot> play(Scenario scenario) {
    Simulation run = new Simulation(scenario, row -> {});
    return time -> {
      run.reach(time);
      Snapshot snapshot = new Snapshot(scenario.grid());
      snapshot.capture(run, time);
      return snapshot;
    };
  }

  private static DoubleFunction<Snapshot> play(String preset, String... overrides) {
    return play(Fixtures.preset(preset, overrides).scenario());
  }

  private static double measure(Series series, Snapshot snapshot) {
    return new Analyser().stats(snapshot).of(series);
  }

  private static List<Place> atoms(Snapshot snapshot) {
    return new Analyser().of(snapshot).crystal().atoms().stream().map(Crystal.Atom::place).toList();
  }

  private void byChance(String seed) {
    DoubleFunction<Snapshot> liquid = play("nucleation", seed);
    claim(seed + ", nucleation, solid at t = 50", measure(Series.SOLID, liquid.apply(50)), 0, 0);
    claim(
        seed + ", nucleation, the wait for 2% solid",
        IntStream.iterate(60, time -> time <= 1000, time -> time + 20)
            .filter(time -> measure(Series.SOLID, liquid.apply(time)) > 0.02)
            .findFirst()
            .orElse(1000),
        100,
        750);
    claim(
        seed + ", nucleation, solid at the end", measure(Series.SOLID, liquid.apply(1000)), 0.2, 1);
    List<Place> walled = atoms(play("wall", seed).apply(550));
    claim(
        seed + ", wall, the flat one's share of the atoms",
        walled.stream().filter(atom -> atom.x() < 160).count() / (double) walled.size(),
        0.8,
        1);
    DoubleFunction<Snapshot> film = play("substrate", seed);
    claim(
        seed + ", substrate, the film over one with no misfit",
        measure(Series.SOLID, film.apply(400))
            / measure(Series.SOLID, play("substrate", seed, "zone.1.misfit=0").apply(400)),
        0,
        0.7);
    claim(
        seed + ", substrate, dislocations at the end",
        measure(Series.DISLOCATIONS, film.apply(1000)),
        2,
        20);
  }

  /**
   * The mean is changed as the notes suggest, each time that the fronts have had 45,000 to settle.
   */
  private void coexistence() {
    DoubleFunction<Snapshot> slab =
        play(
            "coexistence",
            "stepping.end=150000",
            "change.1.at=45001",
            "change.1.mean=0.31",
            "change.2.at=90001",
            "change.2.mean=0.325",
            "change.3.at=135001",
            "change.3.mean=0.35");
    for (double time : new double[] {45000, 90000, 135000}) {
      Snapshot settled = slab.apply(time);
      List<PhaseDiagram.Share> tie = Theory.at(settled.conditions()).phases();
      double[] average = new Analyser().of(settled).average();
      String what =
          "coexistence at " + Decimal.rounded(settled.mean(), 3) + ", measured less predicted ";
      claim(
          what + "density of the crystal",
          settled.valueAt(average, settled.grid().length(0) / 2, 0, 0) - tie.get(0).mean(),
          -5e-4,
          5e-4);
      claim(
          what + "density of the liquid",
          settled.valueAt(average, 0, 0, 0) - tie.get(1).mean(),
          -5e-4,
          5e-4);
      claim(
          what + "solid fraction",
          measure(Series.SOLID, settled) - tie.get(0).fraction(),
          -0.02,
          0.02);
    }
    claim("coexistence at 0.35, solid", measure(Series.SOLID, slab.apply(150000)), 0, 0);
  }

  private void grainGrowth(String seed) {
    DoubleFunction<Snapshot> run = play("grain-growth", seed);
    Analyser analyser = new Analyser();
    SimpleRegression avrami = new SimpleRegression();
    double most = 0;
    for (int time = 80; time <= 240; time += 40) {
      CrystalStats freezing = analyser.stats(run.apply(time));
      avrami.addData(Math.log(time), freezing.of(Series.AVRAMI));
      most = Math.max(most, freezing.of(Series.GRAINS));
    }
    List<CrystalStats> solid =
        Stream.of(500.0, 1000.0, 2000.0, 4000.0)
            .map(time -> analyser.stats(run.apply(time)))
            .toList();
    SimpleRegression coarsening = new SimpleRegression();
    solid.forEach(
        sample ->
            coarsening.addData(
                Math.log(sample.time()), Math.log(sample.of(Series.MEAN_GRAIN_AREA))));
    String what = seed + ", grain-growth, ";
    claim(what + "the Avrami exponent", avrami.getSlope(), 2, 2.6);
    claim(what + "solid at t = 500", solid.get(0).of(Series.SOLID), 0.98, 1);
    claim(what + "the most grains", most, 100, 200);
    claim(
        what + "the share of them left at the end",
        solid.get(3).of(Series.GRAINS) / solid.get(0).of(Series.GRAINS),
        0.5,
        0.8);
    claim(what + "the exponent of the mean area", coarsening.getSlope(), 0.1, 0.4);
  }

  private void zoneMelting() {
    DoubleFunction<Snapshot> melted = play("zone-melting");
    double before = measure(Series.DISLOCATIONS, melted.apply(199));
    claim("zone-melting, dislocations before", before, 20, 100);
    claim(
        "zone-melting, dislocations after",
        measure(Series.DISLOCATIONS, melted.apply(1700)),
        0,
        before / 4);
    claim(
        "zone-melting, left with no heat",
        measure(Series.DISLOCATIONS, play("zone-melting", "zone.1.strength=0").apply(1700)),
        before / 2,
        100);
  }

  private void load() {
    DoubleUnaryOperator apart =
        shear -> {
          Snapshot last =
              play("dislocation-pair", "change.1.at=20", "change.1.shear=" + shear).apply(700);
          List<Crystal.Dislocation> pair = new Analyser().of(last).crystal().dislocations();
          return pair.size() == 2
              ? Math.abs(pair.get(0).middle().x() - pair.get(1).middle().x())
                  / Lattice.TYPICAL_SPACING
              : 0;
        };
    claim("dislocation-pair, spacings apart with no shear", apart.applyAsDouble(0), 4, 8.5);
    claim("dislocation-pair, with a shear of 0.02", apart.applyAsDouble(0.02), 8.5, 11);
    claim("dislocation-pair, with a shear of 0.04", apart.applyAsDouble(0.04), 11, 26);
    List<Double> peaks =
        Fixtures.preset("tensile-test").runs().stream()
            .map(Lessons::play)
            .map(
                run ->
                    IntStream.rangeClosed(1, 32)
                        .mapToDouble(step -> measure(Series.STRESS_XX, run.apply(100.0 * step)))
                        .max()
                        .orElseThrow())
            .toList();
    claim("tensile-test, the perfect crystal's peak", peaks.get(1), 0.0084, 0.0087);
    claim("tensile-test, the flawed one's over that", peaks.get(0) / peaks.get(1), 0.6, 0.72);
    DoubleFunction<Snapshot> crack = play("crack");
    DoubleUnaryOperator length =
        time -> {
          Snapshot now = crack.apply(time);
          double[] amplitude = new Analyser().of(now).amplitude();
          int nx = now.grid().count(0);
          return IntStream.range(0, nx)
                  .filter(i -> amplitude[now.grid().count(1) / 2 * nx + i] < 0.3)
                  .count()
              * now.grid().spacing(0);
        };
    claim("crack, its length at 2%", length.applyAsDouble(300), 40, 70);
    claim("crack, its length at the end", length.applyAsDouble(2200), 130, 250);
  }

  private void shapes() {
    claim(
        "facets, its sides' reach over its corners'",
        sidesOverCorners(play("facets").apply(1500)),
        0.82,
        0.92);
    claim(
        "facets at a mean of 0.505",
        sidesOverCorners(play("facets", "initial.mean=0.505").apply(1500)),
        0,
        0.8);
    claim(
        "snowflake, its gaps' reach over its arms'",
        sidesOverCorners(play("snowflake").apply(6000)),
        0,
        0.4);
    claim(
        "snowflake at a mean of 0.502, solid at t = 1500",
        measure(Series.SOLID, play("snowflake", "initial.mean=0.502").apply(1500)),
        0.3,
        1);
  }

  /** It is √3/2 for a hexagon. */
  private static double sidesOverCorners(Snapshot snapshot) {
    Place middle = Place.of(Point.middleOf(snapshot.grid()));
    List<Place> atoms = atoms(snapshot).stream().map(atom -> atom.minus(middle)).toList();
    return atoms.stream()
            .filter(atom -> Math.abs(atom.x()) < 5)
            .mapToDouble(Place::y)
            .max()
            .orElseThrow()
        / atoms.stream()
            .filter(atom -> Math.abs(atom.y()) < 5)
            .mapToDouble(Place::x)
            .max()
            .orElseThrow();
  }

  private void otherCrystals() {
    Crystal squares = new Analyser().of(play("square-grains").apply(360)).crystal();
    claim("square-grains, grains", squares.grains().size(), 3, 3);
    claim(
        "square-grains, dislocations between the two on the left",
        squares.dislocations().stream()
            .filter(core -> Math.abs(core.middle().x() - 77) < 25)
            .count(),
        4,
        4);

    DoubleFunction<Snapshot> changing = play("square-to-triangles");
    DoubleUnaryOperator triangles =
        time -> {
          List<Crystal.Atom> atoms = new Analyser().of(changing.apply(time)).crystal().atoms();
          return atoms.stream()
                  .filter(atom -> atom.structure().equals(Structure.of(Lattice.TRIANGULAR)))
                  .count()
              / (double) atoms.size();
        };
    claim(
        "square-to-triangles, the share of triangles in the first seed",
        triangles.applyAsDouble(62),
        0.01,
        0.1);
    claim("square-to-triangles, once that has gone", triangles.applyAsDouble(330), 0, 0);
    claim("square-to-triangles, before the second seed", triangles.applyAsDouble(519), 0, 0);
    claim("square-to-triangles, at the end", triangles.applyAsDouble(1100), 0.8, 1);
    DoubleUnaryOperator squaresOverTriangles =
        penalty -> {
          FreeEnergy energy = Material.SQUARE.energy(0.3, penalty);
          return RelaxedCrystal.at(Lattice.SQUARE, energy, -0.3).orElseThrow().energyDensity()
              - RelaxedCrystal.at(Lattice.TRIANGULAR, energy, -0.3).orElseThrow().energyDensity();
        };
    claim(
        "square-to-triangles, the penalty at which they tie",
        new BrentSolver().solve(100, squaresOverTriangles::applyAsDouble, 0, 0.3),
        0.1135,
        0.1145);

    Diffraction pattern = new Analyser().of(play("quasicrystal").apply(70)).diffraction();
    for (double k2 : Material.TWELVEFOLD.energy(0.5, 0).rings()) {
      claim(
          "quasicrystal, spots on the ring k² = " + Math.round(k2),
          spotsOn(Math.sqrt(k2), pattern),
          12,
          12);
    }

    DoubleFunction<Snapshot> flakes = play("graphene");
    claim("graphene, odd rings at the pause", oddRings(flakes.apply(80)).count(), 0, 0);
    Snapshot sheet = flakes.apply(400);
    claim(
        "graphene, rings of five", oddRings(sheet).filter(excess -> excess == -1).count(), 10, 60);
    claim("graphene, sevens less fives", oddRings(sheet).sum(), 0, 0);
    claim(
        "graphene, other odd rings",
        oddRings(sheet).filter(excess -> Math.abs(excess) > 1).count(),
        0,
        0);
  }

  private static IntStream oddRings(Snapshot snapshot) {
    return Ring.allIn(new Analyser().of(snapshot).crystal()).stream()
        .mapToInt(Ring::excess)
        .filter(excess -> excess != 0);
  }

  /** Counts the arcs of a circle that have a tenth of the brightest spot's power. */
  private static long spotsOn(double k, Diffraction pattern) {
    double radius = k / Diffraction.REACH * Diffraction.SIDE / 2;
    IntPredicate bright =
        degrees ->
            pattern.at(
                    (int) (Diffraction.SIDE / 2.0 + radius * Math.cos(Math.toRadians(degrees))),
                    (int) (Diffraction.SIDE / 2.0 + radius * Math.sin(Math.toRadians(degrees))))
                > 0.1;
    return IntStream.range(0, 360)
        .filter(degrees -> bright.test(degrees) && !bright.test(degrees - 1))
        .count();
  }

  private static SpaceCrystal inSpace(DoubleFunction<Snapshot> run, double time) {
    return new Analyser().of(run.apply(time)).spaceCrystal();
  }

  private void inSpace() {
    SpaceCrystal two = inSpace(play("grains-3d"), 240);
    claim("grains-3d, grains", two.grains().size(), 2, 2);
    claim(
        "grains-3d, the share of the defects within two bonds of the middle plane",
        two.atoms().stream()
            .filter(two::isADefect)
            .mapToDouble(atom -> Math.abs(atom.place().getX() - 75) < 16 ? 1 : 0)
            .average()
            .orElse(0),
        0.9,
        1);

    SpaceCrystal shape = inSpace(play("crystal-shape"), 600);
    Vector3D middle = new Vector3D(54, 54, 54);
    ToDoubleFunction<Vector3D> reach =
        way ->
            shape.atoms().stream()
                .mapToDouble(atom -> atom.place().subtract(middle).dotProduct(way.normalize()))
                .max()
                .orElseThrow();
    ToDoubleFunction<Vector3D> inTheFace =
        way -> {
          double outermost = reach.applyAsDouble(way);
          return shape.atoms().stream()
              .filter(
                  atom -> atom.place().subtract(middle).dotProduct(way.normalize()) > outermost - 2)
              .mapToDouble(atom -> 1)
              .sum();
        };
    Vector3D diagonal = new Vector3D(1, 1, 1);
    claim(
        "crystal-shape, its reach along [111] over that along [100]",
        reach.applyAsDouble(diagonal) / reach.applyAsDouble(Vector3D.PLUS_I),
        0.58,
        0.92);
    claim(
        "crystal-shape, atoms in a close-packed face over those in a square one",
        inTheFace.applyAsDouble(diagonal) / inTheFace.applyAsDouble(Vector3D.PLUS_I),
        1.5,
        100);

    SpaceCrystal faults = inSpace(play("stacking-faults"), 470);
    claim("stacking-faults, planes of hcp", faults.count(Optional.of(Lattice.HCP)) / 120.0, 4, 4);
    claim(
        "stacking-faults, atoms without twelve neighbours",
        faults.atoms().stream().filter(atom -> atom.neighbours().size() != 12).count(),
        0,
        0);
    claim("stacking-faults, the twins' misorientation", faults.misorientation(), 59.5, 60);

    SpaceCrystal twisted = inSpace(play("twist-boundary"), 130);
    claim("twist-boundary, the misorientation", twisted.misorientation(), 7.3, 7.9);
    DoubleUnaryOperator toALine =
        position -> Math.abs(Math.IEEEremainder(position - 134.65 / 4, 134.65 / 2));
    claim(
        "twist-boundary, the furthest defect from a square net of mesh 67",
        twisted.atoms().stream()
            .filter(twisted::isADefect)
            .mapToDouble(
                atom ->
                    Math.min(
                        toALine.applyAsDouble(atom.place().getX()),
                        toALine.applyAsDouble(atom.place().getY())))
            .max()
            .orElseThrow(),
        0,
        14);
  }
}
