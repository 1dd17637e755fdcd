package pfclab.benchmarks;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import pfclab.analysis.Analyser;
import pfclab.analysis.Crystal;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Place;
import pfclab.analysis.Series;
import pfclab.model.PhaseDiagram;
import pfclab.model.Theory;
import pfclab.scenario.Point;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;

/** The claims of the lessons on how a crystal starts, grows and melts. */
final class GrowthClaims extends Claims {
  void byChance(String seed) {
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
  void coexistence() {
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

  void grainGrowth(String seed) {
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

  void zoneMelting() {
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

  void shapes() {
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

  /** Returns the crystal's reach along y over that along x, which is √3/2 for a hexagon. */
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

  private static List<Place> atoms(Snapshot snapshot) {
    return new Analyser().of(snapshot).crystal().atoms().stream().map(Crystal.Atom::place).toList();
  }
}
