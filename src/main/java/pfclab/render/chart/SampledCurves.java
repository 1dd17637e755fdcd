package pfclab.render.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.GrainCurves;
import pfclab.analysis.SampledGrain;
import pfclab.analysis.Series;
import pfclab.analysis.Structure;
import pfclab.analysis.StructureCount;
import pfclab.document.Picks;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.StructureColors;
import pfclab.render.space.DirectionColors;

/** The curves of a series that is measured on samples of the field. */
record SampledCurves(Series series, Optional<Picks.Grain> followed, ChartStyle style) {
  private static final Colormap ANGLES = Colormap.ofAngles();

  /**
   * Returns one for the run, or one for each of its grains or structures that is shown.
   *
   * @param ownColors whether each grain or structure takes its name and its colour in the picture
   */
  List<TimeCurve> of(List<CrystalStats> samples, CurveStyle curve, boolean ownColors) {
    double[] times = samples.stream().mapToDouble(CrystalStats::time).toArray();
    if (series.isOfAStructure()) {
      return ofStructures(samples, times, curve, ownColors);
    }
    if (!series.isOfAGrain()) {
      return List.of(
          new TimeCurve(
              curve, times, samples.stream().mapToDouble(sample -> sample.of(series)).toArray()));
    }
    List<Integer> numbers =
        followed
            .map(
                grain ->
                    GrainCurves.grainAt(samples, grain.time(), grain.place()).stream()
                        .boxed()
                        .toList())
            .orElseGet(() -> GrainCurves.largest(samples));
    List<TimeCurve> curves = new ArrayList<>();
    for (int number : numbers) {
      String name =
          !ownColors
              ? (curves.isEmpty() ? curve.name() : "")
              : (numbers.size() <= 3 ? "grain " : "") + number;
      curves.add(
          new TimeCurve(
              new CurveStyle(
                  name, ownColors ? colorOf(number, samples) : curve.color(), curve.kind()),
              times,
              GrainCurves.valuesOf(series, samples, number)));
    }
    return curves.isEmpty()
        ? List.of(
            new TimeCurve(
                followed.isPresent() && ownColors && !samples.isEmpty()
                    ? new CurveStyle(
                        "no grain lies at the followed place", curve.color(), curve.kind())
                    : curve,
                new double[0],
                new double[0]))
        : curves;
  }

  /** A structure that the run has never had is left out. */
  private List<TimeCurve> ofStructures(
      List<CrystalStats> samples, double[] times, CurveStyle curve, boolean ownColors) {
    ToDoubleFunction<StructureCount> formula = series.formulaOf(StructureCount.class).orElseThrow();
    List<TimeCurve> curves = new ArrayList<>();
    for (Structure structure : Structure.all()) {
      double[] counts =
          samples.stream()
              .mapToDouble(sample -> formula.applyAsDouble(new StructureCount(sample, structure)))
              .toArray();
      if (DoubleStream.of(counts).anyMatch(count -> count > 0)
          || (curves.isEmpty() && structure.equals(Structure.OTHER))) {
        // Beside other runs, every curve keeps its run's colour, and its name says what it counts.
        CurveStyle own =
            ownColors
                ? new CurveStyle(
                    structure.label(),
                    legible(StructureColors.of(structure).getRGB()),
                    curve.kind())
                : new CurveStyle(
                    curve.name().isEmpty() ? "" : curve.name() + ": " + structure.label(),
                    curve.color(),
                    curve.kind());
        curves.add(new TimeCurve(own, times, counts));
      }
    }
    return curves;
  }

  private Color colorOf(int number, List<CrystalStats> samples) {
    SampledGrain first =
        samples.stream().flatMap(sample -> sample.grain(number).stream()).findFirst().orElseThrow();
    return legible(
        first.lattice().dimension() == 3
            ? DirectionColors.of(first.lattice(), first.turn().rotationIn(3))
            : ANGLES.ofAngle(first.angle(), first.lattice()));
  }

  /** The picture's colours are darkened on a white page. */
  private Color legible(int rgb) {
    return new Color(Colormap.mix(rgb, Color.BLACK.getRGB(), style.dark() ? 0 : 0.25));
  }
}
