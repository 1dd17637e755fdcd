package pfclab.experiments.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.data.statistics.Regression;
import pfclab.analysis.Place;
import pfclab.experiments.paper.Findings.Row;
import pfclab.render.Scale;
import pfclab.render.chart.LineChart;
import pfclab.scenario.SchemeName;
import pfclab.stepping.Bdf2Kernels;
import pfclab.stepping.Guarantee;
import pfclab.stepping.TimeMesh;
import pfclab.text.Typeset;

/** The paper's first example: the order of BDF2 on random meshes. */
final class Accuracy {
  private record Quoted(
      int steps, double tau, double error, double order, double ratio, int beyond) {}

  private record Sample(TimeMesh mesh, double error) {
    double longest() {
      return Collections.max(mesh.steps());
    }

    long ratiosFrom(double least) {
      return mesh.ratios().filter(ratio -> ratio >= least).count();
    }
  }

  /** The paper's Table 1. */
  private static final List<Quoted> QUOTED =
      List.of(
          new Quoted(20, 8.45e-2, 1.97e-4, Double.NaN, 5.84, 1),
          new Quoted(40, 4.80e-2, 7.73e-5, 1.65, 12.22, 6),
          new Quoted(80, 2.41e-2, 1.23e-5, 2.66, 746.55, 11),
          new Quoted(160, 1.27e-2, 2.94e-6, 2.24, 90.35, 18),
          new Quoted(320, 6.51e-3, 5.97e-7, 2.39, 79.85, 55));

  private static final int MESHES = 30;
  private static final double ORDER_BAND = 0.2;

  /** For each count of steps, its meshes. */
  private final List<Supplier<List<Sample>>> samples = new ArrayList<>();

  Accuracy(ExperimentRunner runner, int points) {
    ForcedExample example = new ForcedExample(points);
    for (Quoted row : QUOTED) {
      samples.add(
          runner.start(
              0.05 * row.steps(), progress -> sample(example, row.steps(), runner, progress)));
    }
  }

  private static List<Sample> sample(
      ForcedExample example, int steps, ExperimentRunner runner, DoubleConsumer progress) {
    Random random = new Random(steps);
    List<Sample> found = new ArrayList<>();
    for (int draw = 0; draw < MESHES; draw++) {
      progress.accept(draw / (double) MESHES);
      TimeMesh mesh = TimeMesh.random(ForcedExample.END, steps, random);
      found.add(new Sample(mesh, example.error(SchemeName.BDF2, mesh, runner::isStopped)));
    }
    return found;
  }

  private DoubleStream errors(int row) {
    return samples.get(row).get().stream().mapToDouble(Sample::error);
  }

  Findings findings() {
    List<Place> typical = new ArrayList<>();
    List<Place> slope = new ArrayList<>();
    for (int i = 0; i < QUOTED.size(); i++) {
      int steps = QUOTED.get(i).steps();
      typical.add(new Place(steps, Math.sqrt(errors(i).map(e -> e * e).average().orElseThrow())));
      Place first = typical.get(0);
      slope.add(new Place(steps, 0.5 * first.y() * Math.pow(first.x() / steps, 2)));
    }
    List<Place> quoted = QUOTED.stream().map(row -> new Place(row.steps(), row.error())).toList();
    List<LineChart.Curve> curves =
        List.of(
            new LineChart.Curve("ours, RMS", typical, false),
            new LineChart.Curve("the paper's", quoted, false),
            new LineChart.Curve("slope 2", slope, true));
    return new Findings(
        "Accuracy on random meshes",
        List.of(
            new Findings.Paragraph(
                "The forced equation has the solution cos t·sin(πx/2)·sin(πy/2), with ε = 0.02 in a box of 8², to T = 1. One mesh's error depends mostly on its last two steps, so one mesh gives a ragged order. The order that is checked is fitted to the root mean square over "
                    + MESHES
                    + " meshes of each size."),
            firstMeshes(),
            allMeshes(typical),
            Findings.Picture.of(
                "accuracy",
                "The paper's errors are from one mesh of each size, which we cannot know.",
                LineChart.of("L² error", new Scale(16, 400, true), "steps N", true, curves)),
            new Findings.Paragraph(
                "On the first mesh of 320 steps, the DOC kernels of each step add up to that step within "
                    + Typeset.number(kernelDefect(), 2)
                    + " of it, as the paper's lemma says.")),
        List.of(orderClaim(typical)));
  }

  /** The least-squares slope of log error against log N. */
  static Findings.Claim orderClaim(List<Place> errors) {
    double[][] points =
        errors.stream().map(point -> new double[] {point.x(), point.y()}).toArray(double[][]::new);
    double order = -Regression.getPowerRegression(points)[1];
    return new Findings.Claim(
        "BDF2 is of order two on random meshes",
        Math.abs(order - 2) <= ORDER_BAND,
        "The fitted order is %s, and must be within %s of 2."
            .formatted(Typeset.fixed(order, 2), ORDER_BAND));
  }

  private Findings.Table firstMeshes() {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < QUOTED.size(); i++) {
      Quoted paper = QUOTED.get(i);
      Sample ours = samples.get(i).get().get(0);
      Sample coarser = samples.get(Math.max(0, i - 1)).get().get(0);

      double order =
          Math.log(coarser.error() / ours.error()) / Math.log(coarser.longest() / ours.longest());
      rows.add(
          new Row()
              .with("steps", paper.steps())
              .with("tau", ours.longest())
              .with("error", ours.error())
              .with("order", order)
              .with("max_ratio", ours.mesh().ratios().max().orElseThrow())
              .with("ratios_over_3.561", ours.ratiosFrom(Guarantee.STABILITY_RATIO))
              .with("ratios_over_2.414", ours.ratiosFrom(Guarantee.ACCURACY_RATIO))
              .with("paper_tau", paper.tau())
              .with("paper_error", paper.error())
              .with("paper_order", paper.order())
              .with("paper_max_ratio", paper.ratio())
              .with("paper_ratios_over_3.561", paper.beyond()));
    }
    return new Findings.Table(
        "accuracy", "Table 1, on our first mesh of each size, beside the paper's.", rows);
  }

  private Findings.Table allMeshes(List<Place> typical) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < QUOTED.size(); i++) {
      rows.add(
          new Row()
              .with("steps", QUOTED.get(i).steps())
              .with("least_error", errors(i).min().orElseThrow())
              .with("rms_error", typical.get(i).y())
              .with("greatest_error", errors(i).max().orElseThrow())
              .with("paper_error", QUOTED.get(i).error())
              .with("paper_over_rms", QUOTED.get(i).error() / typical.get(i).y()));
    }
    String caption = "The errors over all " + MESHES + " meshes, none of them selected.";
    return new Findings.Table("accuracy-meshes", caption, rows);
  }

  private double kernelDefect() {
    TimeMesh mesh = samples.get(samples.size() - 1).get().get(0).mesh();
    Bdf2Kernels kernels = new Bdf2Kernels(mesh);
    double worst = 0;
    for (int step = 1; step <= mesh.count(); step++) {
      int n = step;
      double sum = IntStream.rangeClosed(1, n).mapToDouble(k -> kernels.orthogonal(n, k)).sum();
      worst = Math.max(worst, Math.abs(sum / mesh.step(n) - 1));
    }
    return worst;
  }
}
