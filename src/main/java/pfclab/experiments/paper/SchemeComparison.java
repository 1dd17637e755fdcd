package pfclab.experiments.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Place;
import pfclab.experiments.Distance;
import pfclab.experiments.MeshRun;
import pfclab.experiments.paper.Findings.Row;
import pfclab.model.Forcing;
import pfclab.model.PfcEquation;
import pfclab.render.Scale;
import pfclab.render.chart.LineChart;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.stepping.NonlinearSolver.Method;
import pfclab.stepping.TimeMesh;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/** The paper's second example: BDF2, CN and CNCS on a liquid with noise. */
final class SchemeComparison {
  private record EnergyRun(List<Place> energies, double iterationsPerStep, double secondsPerStep) {}

  private static final List<SchemeName> SCHEMES =
      List.of(SchemeName.BDF2, SchemeName.CNCS, SchemeName.CN);
  private static final double REFERENCE_STEP = 1e-4;
  private static final double PROFILE_END = 0.01;
  private static final List<Double> PROFILE_STEPS = List.of(1e-2, 1e-3, 5e-4, 2.5e-4);
  private static final List<Double> ENERGY_STEPS = List.of(1e-1, 1e-2, 1e-3);
  private static final int MOST_POINTS = 5000;

  /** Below this, the reference's own error is a good part of BDF2's. */
  private static final double LARGE_STEP = 5e-4;

  /**
   * The paper's Table 2: iterations and seconds for each step, in the order of {@link #SCHEMES}.
   */
  private static final double[][] QUOTED = {
    {5.1224, 0.0122, 4.3265, 0.0090, 5.1020, 0.0086},
    {3.9479, 0.0110, 3.2365, 0.0072, 4.0100, 0.0072},
    {3.0064, 0.0095, 3.0044, 0.0070, 3.0146, 0.0061}
  };

  private final ExperimentRunner runner;
  private final Field start;
  private final PfcEquation equation;
  private final double energyEnd;
  private final Supplier<EnergyRun> referenceEnergy;
  private final Supplier<Field> referenceField;
  private final List<List<Supplier<EnergyRun>>> energies = new ArrayList<>();
  private final List<List<Supplier<Field>>> profiles = new ArrayList<>();

  SchemeComparison(ExperimentRunner runner, Scenario quench, double energyEnd) {
    this.runner = runner;
    this.energyEnd = energyEnd;
    start = new Simulation(quench, row -> {}).fieldAt(0);
    double mean = start.mean();
    equation =
        new PfcEquation(
            time -> quench.settings().get(Parameter.EPSILON), time -> mean, Forcing.NONE);
    referenceEnergy = energyRun(SchemeName.BDF2, REFERENCE_STEP, Method.STABILISED);
    referenceField = profileRun(SchemeName.BDF2, REFERENCE_STEP);
    for (double tau : ENERGY_STEPS) {
      energies.add(SCHEMES.stream().map(scheme -> energyRun(scheme, tau, Method.PLAIN)).toList());
    }
    for (double tau : PROFILE_STEPS) {
      profiles.add(SCHEMES.stream().map(scheme -> profileRun(scheme, tau)).toList());
    }
  }

  private Supplier<Field> profileRun(SchemeName scheme, double tau) {
    return runner.start(
        0.1,
        progress ->
            new MeshRun(start, equation, scheme, Method.PLAIN, runner::isStopped)
                .along(TimeMesh.uniform(PROFILE_END, (int) Math.round(PROFILE_END / tau))));
  }

  private Supplier<EnergyRun> energyRun(SchemeName scheme, double tau, Method iteration) {
    int steps = (int) Math.round(energyEnd / tau);
    return runner.start(
        steps * (iteration == Method.PLAIN ? 1.2e-3 : 5e-4),
        progress -> {
          MeshRun run = new MeshRun(start, equation, scheme, iteration, runner::isStopped);
          List<Place> curve = new ArrayList<>(List.of(new Place(0, run.energy())));
          long nanos = 0;
          for (int step = 1; step <= steps; step++) {
            long before = System.nanoTime();
            run.step(tau);
            nanos += System.nanoTime() - before;
            if (step % Math.max(1, steps / MOST_POINTS) == 0) {
              curve.add(new Place(Decimal.round(step * tau, 12), run.energy()));
              progress.accept(step / (double) steps);
            }
          }
          return new EnergyRun(curve, run.iterations() / (double) steps, 1e-9 * nanos / steps);
        });
  }

  Findings findings() {
    List<List<Double>> errors = new ArrayList<>();
    List<Row> errorRows = new ArrayList<>();
    for (int i = 0; i < PROFILE_STEPS.size(); i++) {
      List<Double> row =
          profiles.get(i).stream()
              .map(field -> Distance.between(field.get(), referenceField.get()).greatest())
              .toList();
      errors.add(row);
      errorRows.add(
          new Row()
              .with("tau", PROFILE_STEPS.get(i))
              .with("bdf2", row.get(0))
              .with("cncs", row.get(1))
              .with("cn", row.get(2)));
    }
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(
        new Findings.Paragraph(
            "A liquid of mean 0.1 with noise of 0.02, at ε = 0.2 in a box of 64². The reference is BDF2 with τ = 10⁻⁴. The paper's draw of the noise is not known; this one is our first."));
    parts.add(new Findings.Table("scheme-errors", "The greatest error at T = 0.01.", errorRows));
    for (int i = 0; i < PROFILE_STEPS.size(); i++) {
      parts.addAll(
          figure(
              "profile",
              PROFILE_STEPS.get(i),
              "φ along the middle row",
              new Scale(0, start.grid().length(0), false),
              "x",
              false,
              profiles.get(i).stream().map(field -> middleRow(field.get())).toList(),
              middleRow(referenceField.get())));
    }
    parts.add(costs());
    for (int i = 0; i < ENERGY_STEPS.size(); i++) {
      parts.addAll(
          figure(
              "energy",
              ENERGY_STEPS.get(i),
              "Energy",
              new Scale(0, energyEnd, false),
              "time t",
              true,
              energies.get(i).stream().map(run -> run.get().energies()).toList(),
              referenceEnergy.get().energies()));
    }
    return new Findings("Three schemes", parts, List.of(rankingClaim(errors)));
  }

  /** {@code errors} has those of BDF2, CNCS and CN, for each of the paper's four steps. */
  static Findings.Claim rankingClaim(List<List<Double>> errors) {
    boolean holds = true;
    for (int i = 0; i < errors.size(); i++) {
      List<Double> row = errors.get(i);
      holds &= row.get(2) > Math.max(row.get(0), row.get(1));
      holds &= PROFILE_STEPS.get(i) < LARGE_STEP || row.get(0) < row.get(1);
    }
    return new Findings.Claim(
        "BDF2 is the most accurate at large steps, and CN the least",
        holds,
        "At τ = 0.01 the errors of BDF2, CNCS and CN are "
            + errors.get(0).stream()
                .map(error -> Typeset.number(error, 2))
                .collect(Collectors.joining(", "))
            + ". CN must be worst at all four steps, and BDF2 best at the three largest.");
  }

  private static List<Place> middleRow(Field field) {
    Grid grid = field.grid();
    return IntStream.range(0, grid.count(0))
        .mapToObj(i -> new Place(i * grid.spacing(0), field.get(grid.cells() / 2 + i)))
        .toList();
  }

  private static List<Findings.Part> figure(
      String name,
      double tau,
      String quantity,
      Scale across,
      String acrossName,
      boolean logUp,
      List<List<Place>> ofSchemes,
      List<Place> reference) {
    List<LineChart.Curve> curves =
        Stream.concat(
                IntStream.range(0, SCHEMES.size())
                    .mapToObj(
                        i -> new LineChart.Curve(SCHEMES.get(i).name(), ofSchemes.get(i), false)),
                Stream.of(new LineChart.Curve("reference", reference, true)))
            .toList();
    String file = name + "-tau-" + BigDecimal.valueOf(tau).stripTrailingZeros().toPlainString();
    List<Row> rows = new ArrayList<>();
    String x = acrossName.replace("time ", "");
    String y = name.equals("energy") ? "energy" : "phi";
    for (LineChart.Curve curve : curves) {
      for (Place point : curve.points()) {
        rows.add(new Row().with("scheme", curve.name()).with(x, point.x()).with(y, point.y()));
      }
    }
    String heading = "τ = " + Typeset.number(tau, 3);
    LineChart chart = LineChart.of(heading, across, acrossName, logUp, curves);
    return List.of(
        Findings.Picture.of(file, quantity + ", with " + heading + ".", chart),
        new Findings.Table(file, "", rows));
  }

  private Findings.Table costs() {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < ENERGY_STEPS.size(); i++) {
      for (int j = 0; j < SCHEMES.size(); j++) {
        EnergyRun run = energies.get(i).get(j).get();
        List<Place> curve = run.energies();
        long rises =
            IntStream.range(1, curve.size())
                .filter(n -> curve.get(n).y() > curve.get(n - 1).y() * (1 + 1e-12))
                .count();
        rows.add(
            new Row()
                .with("tau", ENERGY_STEPS.get(i))
                .with("scheme", SCHEMES.get(j).name())
                .with("iterations", run.iterationsPerStep())
                .with("paper_iterations", QUOTED[i][2 * j])
                .with("seconds", run.secondsPerStep())
                .with("paper_seconds", QUOTED[i][2 * j + 1])
                .with("final_energy", curve.get(curve.size() - 1).y())
                .with("energy_rises", rises));
      }
    }
    return new Findings.Table(
        "iterations",
        "Table 2: the cost of a step with the paper's plain iteration. Its averages seem to divide by one step fewer. Its times are from another machine.",
        rows);
  }
}
