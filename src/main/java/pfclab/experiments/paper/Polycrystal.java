package pfclab.experiments.paper;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import pfclab.analysis.FieldAnalysis;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.experiments.Distance;
import pfclab.experiments.paper.Findings.Row;
import pfclab.model.Conditions;
import pfclab.render.Scale;
import pfclab.render.chart.LineChart;
import pfclab.render.field.CrystalRanges;
import pfclab.render.field.SpaceTime;
import pfclab.render.slide.Layout;
import pfclab.render.slide.SlideContent;
import pfclab.render.slide.Strip;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;

/** The paper's last example: grains that grow from three patches of noise. */
final class Polycrystal {
  private static final double SHORT_END = 50;
  private static final double UNIFORM_STEP = 0.05;
  private static final int QUOTED_STEPS = 393;
  private static final List<Double> SNAPSHOTS = List.of(1.0, 100.0, 150.0, 400.0, 800.0, 1000.0);
  private static final double GRAINS_COUNTED_AT = 400;

  private record Draw(
      long seed,
      Supplier<GrowthRun> whole,
      Supplier<GrowthRun> adaptive,
      Supplier<GrowthRun> uniform) {}

  /** First the draw with the preset's random seed, and then those with seeds 1, 2 and so on. */
  private final List<Draw> draws = new ArrayList<>();

  Polycrystal(ExperimentRunner runner, Document pinned, int unselected) {
    draws.add(start(runner, pinned, pinned.scenario().randomSeed()));
    LongStream.rangeClosed(1, unselected).forEach(seed -> draws.add(start(runner, pinned, seed)));
  }

  private static Draw start(ExperimentRunner runner, Document pinned, long seed) {
    Scenario whole = pinned.scenario().withRandomSeed(seed);
    Scenario brief = whole.withEnd(SHORT_END);
    Scenario uniform =
        brief.withSettings(brief.settings().with(Map.of(Parameter.TAU, UNIFORM_STEP)));
    return new Draw(
        seed,
        runner.start(25, done -> GrowthRun.of(pinned.with(whole), SNAPSHOTS, runner, done)),
        runner.start(1.5, done -> GrowthRun.of(pinned.with(brief), List.of(), runner, done)),
        runner.start(2.5, done -> GrowthRun.of(pinned.with(uniform), List.of(), runner, done)));
  }

  Findings findings() {
    Draw pinned = draws.get(0);
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(
        new Findings.Paragraph(
            "Three squares of noise in a liquid of mean 0.285, at ε = 0.25 in a box of 256². The figures show the draw with random seed %s, which was selected because it grows the three grains that the paper describes. The table adds the first %s draws, unselected. The paper counts %s adaptive steps to T = 50, and has most of the energy fall before t = 200."
                .formatted(pinned.seed(), draws.size() - 1, QUOTED_STEPS)));
    parts.add(
        new Findings.Table(
            "polycrystal-draws",
            "Each draw. The energy's falls are before t = 1, from there to 200, and from there to the end.",
            draws.stream().map(draw -> row(draw, draw.equals(pinned))).toList()));
    parts.addAll(shortRuns(pinned.adaptive().get(), pinned.uniform().get()));
    parts.addAll(longRun(pinned.whole().get()));
    List<List<HistoryRow>> histories =
        draws.stream().map(draw -> draw.whole().get().rows()).toList();
    return new Findings(
        "A polycrystal",
        parts,
        List.of(
            Laws.mass(histories),
            Laws.modifiedEnergy(histories),
            Laws.adaptivity(
                draws.stream()
                    .map(draw -> Laws.Agreement.of(draw.adaptive().get(), draw.uniform().get()))
                    .toList())));
  }

  private static Row row(Draw draw, boolean selected) {
    GrowthRun whole = draw.whole().get();
    Field counted = Objects.requireNonNull(whole.fields().floorEntry(GRAINS_COUNTED_AT)).getValue();
    GrowthRun adaptive = draw.adaptive().get();
    GrowthRun uniform = draw.uniform().get();
    return new Row()
        .with("random_seed", draw.seed())
        .with("selected", selected ? "selected" : "no")
        .with("adaptive_steps", adaptive.steps())
        .with("paper_steps", QUOTED_STEPS)
        .with("uniform_steps", uniform.steps())
        .with("field_distance", Distance.between(adaptive.last(), uniform.last()).relative())
        .with("fall_to_1", whole.energyAt(0) - whole.energyAt(1))
        .with("fall_to_200", whole.energyAt(1) - whole.energyAt(200))
        .with("fall_after_200", whole.energyAt(200) - whole.energyAt(Double.MAX_VALUE))
        .with("grains_at_400", FieldAnalysis.of(counted).crystal().grains().size())
        .with("steps_to_end", whole.steps());
  }

  private static List<Findings.Part> shortRuns(GrowthRun adaptive, GrowthRun uniform) {
    Function<ToDoubleFunction<HistoryRow>, List<LineChart.Curve>> both =
        value ->
            List.of(
                new LineChart.Curve("adaptive", adaptive.curve(value), false),
                new LineChart.Curve("τ = " + UNIFORM_STEP, uniform.curve(value), true));
    return List.of(
        Findings.Picture.of(
            "adaptive-energy",
            "The energy from t = 1 to 50, with adaptive and uniform steps.",
            overTime("Energy", 1, SHORT_END, false, both.apply(HistoryRow::energy))),
        Findings.Picture.of(
            "adaptive-steps",
            "Their steps: " + adaptive.steps() + " against " + uniform.steps() + ".",
            overTime("Step size", 0, SHORT_END, true, both.apply(row -> row.report().tau()))),
        history("adaptive-history", adaptive),
        history("uniform-history", uniform));
  }

  private static List<Findings.Part> longRun(GrowthRun run) {

    return List.of(
        new Findings.Picture(
            "snapshots",
            "The selected draw. Atoms are minima of φ, and are drawn bright.",
            () -> snapshots(run)),
        Findings.Picture.of(
            "polycrystal-energy",
            "Its energy, after the noise has gone at t = 1.",
            chart(run, "Energy", "E", HistoryRow::energy)),
        Findings.Picture.of(
            "polycrystal-mass",
            "Its mass, less the first.",
            chart(run, "Mass drift ×10⁻¹²", "", row -> 1e12 * row.mass().drift())),
        Findings.Picture.of(
            "polycrystal-steps",
            "Its steps.",
            chart(run, "Step size", "τ", row -> row.report().tau())),
        history("polycrystal-history", run));
  }

  private static LineChart chart(
      GrowthRun run, String heading, String name, ToDoubleFunction<HistoryRow> value) {
    LineChart.Curve curve = new LineChart.Curve(name, run.curve(value), false);
    return overTime(heading, 1, run.document().scenario().end(), false, List.of(curve));
  }

  private static LineChart overTime(
      String heading, double from, double to, boolean logUp, List<LineChart.Curve> curves) {
    return LineChart.of(heading, new Scale(from, to, false), "time t", logUp, curves);
  }

  private static BufferedImage snapshots(GrowthRun run) {
    Scenario scenario = run.document().scenario();
    double epsilon = scenario.settings().get(Parameter.EPSILON);
    List<Double> times = List.copyOf(run.fields().keySet());
    Layout layout =
        new Layout(
            new PixelSize(1900, 1300),
            false,
            "",
            Set.of(SlidePart.TIME, SlidePart.COLOR_BAR),
            List.of());
    SlideContent content =
        new SlideContent(
            run.document(),
            Map.of(
                Layer.DENSITY,
                new CrystalRanges(
                        new Conditions(scenario.material(), 2, epsilon, 0, run.last().mean()),
                        Set.of(),
                        Load.NONE)
                    .density()),
            TimeSpan.at(scenario.end()),
            Optional.empty(),
            SpaceTime.NONE);
    List<Field> fields = List.copyOf(run.fields().values());
    return new Strip(layout, content, times.stream().mapToDouble(time -> time).toArray())
        .render(i -> Snapshot.of(fields.get(i), times.get(i), epsilon));
  }

  private static Findings.Table history(String name, GrowthRun run) {
    return new Findings.Table(name, "", run.rows().stream().map(Polycrystal::historyRow).toList());
  }

  private static Row historyRow(HistoryRow row) {
    return new Row()
        .with("step", row.step())
        .with("t", row.time())
        .with("tau", row.report().tau())
        .with("energy", row.energy())
        .with("modified_energy", row.modifiedEnergy())
        .with("mass_drift", row.mass().drift());
  }
}
