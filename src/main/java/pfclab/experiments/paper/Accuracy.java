package pfclab.experiments.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pfclab.analysis.Place;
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
  private final List<Supplier<List<Sample>>> samples;

  Accuracy(ExperimentRunner runner, int points) {
    ForcedExample example = new ForcedExample(points);
    samples =
        QUOTED.stream()
            .map(
                row ->
                    runner.<List<Sample>>start(
                        0.05 * row.steps(),
                        progress -> {
                          Random random = new Random(row.steps());
                          return IntStream.range(0, MESHES)
                              .mapToObj(
                                  draw -> {
                                    progress.accept(draw / (double) MESHES);
                                    TimeMesh mesh =
                                        TimeMesh.random(ForcedExample.END, row.steps(), random);
                                    return new Sample(
                                        mesh,
                                        example.error(SchemeName.BDF2, mesh, runner::isStopped));
                                  })
                              .toList();
                        }))
            .toList();
  }

  Findings findings() {
    List<Place> typical =
        IntStream.range(0, QUOTED.size())
            .mapToObj(
                i ->
                    new Place(
                        QUOTED.get(i).steps(),
                        Math.sqrt(
                            samples.get(i).get().stream()
                                .mapToDouble(sample -> sample.error() * sample.error())
                                .average()
                                .orElseThrow())))
            .toList();
    List<Place> quoted = QUOTED.stream().map(row -> new Place(row.steps(), row.error())).toList();
    List<Place> slope =
        typical.stream()
            .map(
                point ->
                    new Place(
                        point.x(),
                        0.5 * typical.get(0).y() * Math.pow(typical.get(0).x() / point.x(), 2)))
            .toList();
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
                LineChart.of(
                    "L² error",
                    new Scale(16, 400, true),
                    "steps N",
                    true,
                    List.of(
                        new LineChart.Curve("ours, RMS", typical, false),
                        new LineChart.Curve("the paper's", quoted, false),
                        new LineChart.Curve("slope 2", slope, true)))),
            new Findings.Paragraph(
                "On the first mesh of 320 steps, the DOC kernels of each step add up to that step within "
                    + Typeset.number(kernelDefect(), 2)
                    + " of it, as the paper's lemma says.")),
        List.of(orderClaim(typical)));
  }

  /** The least-squares slope of log error against log N. */
  static Findings.Claim orderClaim(List<Place> errors) {
    double middle =
        errors.stream().mapToDouble(point -> Math.log(point.x())).average().orElseThrow();
    double order =
        -errors.stream()
                .mapToDouble(point -> (Math.log(point.x()) - middle) * Math.log(point.y()))
                .sum()
            / errors.stream().mapToDouble(point -> Math.pow(Math.log(point.x()) - middle, 2)).sum();
    return new Findings.Claim(
        "BDF2 is of order two on random meshes",
        Math.abs(order - 2) <= ORDER_BAND,
        "The fitted order is "
            + Typeset.fixed(order, 2)
            + ", and must be within "
            + ORDER_BAND
            + " of 2.");
  }

  private Findings.Table firstMeshes() {
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < QUOTED.size(); i++) {
      Quoted paper = QUOTED.get(i);
      Sample ours = samples.get(i).get().get(0);
      Sample coarser = samples.get(Math.max(0, i - 1)).get().get(0);
      TimeMesh mesh = ours.mesh();
      rows.add(
          List.of(
              paper.steps(),
              ours.longest(),
              ours.error(),
              Math.log(coarser.error() / ours.error())
                  / Math.log(coarser.longest() / ours.longest()),
              mesh.ratios().max().orElseThrow(),
              mesh.ratios().filter(ratio -> ratio >= Guarantee.STABILITY_RATIO).count(),
              mesh.ratios().filter(ratio -> ratio >= Guarantee.ACCURACY_RATIO).count(),
              paper.tau(),
              paper.error(),
              paper.order(),
              paper.ratio(),
              paper.beyond()));
    }
    return new Findings.Table(
        "accuracy",
        "Table 1, on our first mesh of each size, beside the paper's.",
        List.of(
            "steps",
            "tau",
            "error",
            "order",
            "max_ratio",
            "ratios_over_3.561",
            "ratios_over_2.414",
            "paper_tau",
            "paper_error",
            "paper_order",
            "paper_max_ratio",
            "paper_ratios_over_3.561"),
        rows);
  }

  private Findings.Table allMeshes(List<Place> typical) {
    return new Findings.Table(
        "accuracy-meshes",
        "The errors over all " + MESHES + " meshes, none of them selected.",
        List.of(
            "steps", "least_error", "rms_error", "greatest_error", "paper_error", "paper_over_rms"),
        IntStream.range(0, QUOTED.size())
            .<List<Object>>mapToObj(
                i -> {
                  DoubleSummaryStatistics errors =
                      samples.get(i).get().stream().mapToDouble(Sample::error).summaryStatistics();
                  return List.of(
                      QUOTED.get(i).steps(),
                      errors.getMin(),
                      typical.get(i).y(),
                      errors.getMax(),
                      QUOTED.get(i).error(),
                      QUOTED.get(i).error() / typical.get(i).y());
                })
            .toList());
  }

  private double kernelDefect() {
    TimeMesh mesh = samples.get(samples.size() - 1).get().get(0).mesh();
    Bdf2Kernels kernels = new Bdf2Kernels(mesh);
    return IntStream.rangeClosed(1, mesh.count())
        .mapToDouble(
            n ->
                Math.abs(
                    IntStream.rangeClosed(1, n).mapToDouble(k -> kernels.orthogonal(n, k)).sum()
                            / mesh.step(n)
                        - 1))
        .max()
        .orElseThrow();
  }
}
