package pfclab.experiments;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import pfclab.analysis.Place;
import pfclab.document.PixelSize;
import pfclab.render.ChartStyle;
import pfclab.render.chart.Figure;
import pfclab.render.chart.PointChart;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.render.image.Svg;
import pfclab.scenario.Parameter;
import pfclab.storage.files.OutputFolder;
import pfclab.text.Decimal;

/** One column of a sweep against its first key, with a curve for each value of the second. */
public record SweepPlot(Sweep sweep, String column) {
  public static final List<String> FILE_NAMES = List.of("plot.png", "plot.svg");

  private static final PixelSize SIZE = new PixelSize(1600, 1000);
  private static final ChartStyle STYLE = new ChartStyle(false, 34);

  public String heading() {
    return SweepTable.headingOf(column);
  }

  /** Whether no case has a value to plot. */
  public boolean isEmpty() {
    return IntStream.range(0, sweep.cases()).allMatch(index -> Double.isNaN(valueOf(index)));
  }

  public JFreeChart toChart(ChartStyle style) {
    return points().toChart(style);
  }

  public PointChart points() {
    Variation first = sweep.variations().get(0);
    boolean numeric = first.values().stream().allMatch(value -> !Double.isNaN(numberIn(value)));
    int count = sweep.cases() / first.values().size();
    List<PointChart.Curve> curves =
        IntStream.range(0, count)
            .mapToObj(
                curve ->
                    new PointChart.Curve(
                        sweep.variations().size() == 1
                            ? ""
                            : sweep.variations().get(1).label(curve),
                        IntStream.range(0, first.values().size())
                            .mapToObj(
                                place ->
                                    new Place(
                                        numeric ? keyOf(place * count + curve) : place,
                                        valueOf(place * count + curve)))
                            .toList()))
            .toList();
    return new PointChart(
        heading(), first.name(), numeric ? List.of() : first.shortValues(), curves);
  }

  /** A bicrystal is plotted at the angle that it was really given. */
  private double keyOf(int index) {
    return sweep.variations().get(0).key().equals(Parameter.BICRYSTAL.path())
            && sweep.outcomeOf(index).orElse(null) instanceof Outcome.Finished finished
        ? finished.settings().get(Parameter.BICRYSTAL)
        : numberIn(sweep.valuesOf(index).get(0));
  }

  private double valueOf(int index) {
    return numberIn(new SweepTable(sweep).cell(index, column));
  }

  private static double numberIn(String text) {
    try {
      double number = Decimal.parse(text);
      return Double.isFinite(number) ? number : Double.NaN;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  void save(Provenance provenance, OutputFolder folder) throws IOException {
    folder.writePicture(
        FILE_NAMES.get(0),
        output ->
            Png.write(
                Figure.of(toChart(STYLE), SIZE.width(), SIZE.height()).image(),
                provenance,
                output));
    folder.writePicture(
        FILE_NAMES.get(1),
        output ->
            Svg.write(
                SIZE,
                Optional.empty(),
                graphics ->
                    toChart(STYLE).draw(graphics, new Rectangle(SIZE.width(), SIZE.height())),
                provenance,
                output));
  }
}
