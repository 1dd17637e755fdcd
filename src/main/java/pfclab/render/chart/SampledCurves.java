package pfclab.render.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.GrainCurves;
import pfclab.analysis.Place;
import pfclab.analysis.Series;
import pfclab.document.Picks;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;

/** The curves of a series that is measured on samples of the field. */
record SampledCurves(Series series, Optional<Picks.Grain> followed, ChartStyle style) {
  private static final Colormap ANGLES = Colormap.ofAngles();

  /**
   * One for the run, or one for each of its grains that is shown.
   *
   * @param ownColors whether each grain takes its name and its colour in the picture
   */
  List<TimeCurve> of(List<CrystalStats> samples, CurveStyle curve, boolean ownColors) {
    double[] times = samples.stream().mapToDouble(CrystalStats::time).toArray();
    if (!series.isOfAGrain()) {
      return List.of(
          new TimeCurve(
              curve, times, samples.stream().mapToDouble(sample -> sample.of(series)).toArray()));
    }
    List<Integer> numbers =
        followed
            .map(
                grain ->
                    GrainCurves.grainAt(samples, grain.time(), Place.of(grain.place())).stream()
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

  private Color colorOf(int number, List<CrystalStats> samples) {
    double angle =
        samples.stream()
            .flatMap(sample -> sample.grain(number).stream())
            .findFirst()
            .orElseThrow()
            .angle();
    return new Color(
        Colormap.mix(ANGLES.ofAngle(angle), Color.BLACK.getRGB(), style.dark() ? 0 : 0.25));
  }
}
