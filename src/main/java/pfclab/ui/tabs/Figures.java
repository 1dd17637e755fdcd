package pfclab.ui.tabs;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import pfclab.analysis.Analyser;
import pfclab.analysis.Curves;
import pfclab.analysis.Series;
import pfclab.live.RenderWorker;
import pfclab.live.RunStatus;
import pfclab.render.ChartStyle;
import pfclab.render.chart.ChartOptions;
import pfclab.render.chart.DiffractionPicture;
import pfclab.render.chart.Figure;
import pfclab.render.chart.GrowthChart;
import pfclab.render.chart.HistoryCharts;
import pfclab.scenario.Parameter;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunViewModel;

/**
 * Pictures that follow the run while they are shown. One that does not suit its grid is disabled.
 */
public final class Figures {
  private static final Duration FOLLOWING_THE_RUN = Duration.millis(120);
  private static final Duration FOLLOWING_A_DRAG = Duration.millis(15);

  /** Draws something of the theory. */
  interface Theory {
    BufferedImage draw(
        Grid grid, double epsilon, double mean, DrawnImage.Room room, ChartStyle style);
  }

  private Figures() {}

  static DrawnImage ofTheory(
      String id,
      RunViewModel lab,
      Appearance appearance,
      ObservableValue<Boolean> shown,
      Theory theory) {
    DrawnImage image =
        new DrawnImage(
            lab,
            shown,
            FOLLOWING_A_DRAG,
            room -> {
              Grid grid = lab.grid();
              double epsilon = lab.control(Parameter.EPSILON).get();
              double mean = lab.control(Parameter.MEAN).get();
              ChartStyle style = room.style(appearance.style().getValue());
              return () -> theory.draw(grid, epsilon, mean, room, style);
            });
    image.setId(id);
    image.refreshOn(
        lab.control(Parameter.EPSILON),
        lab.control(Parameter.MEAN),
        lab.scenario(),
        appearance.style());
    return image;
  }

  public static DrawnImage growthRate(
      RunViewModel lab, Appearance appearance, ObservableValue<Boolean> shown) {
    return ofTheory(
        "growth-rate",
        lab,
        appearance,
        shown,
        (grid, epsilon, mean, room, style) ->
            Figure.of(GrowthChart.of(grid, epsilon, mean, style), room.width(), room.height())
                .image());
  }

  public static DrawnImage diffraction(
      RunViewModel lab, Appearance appearance, ObservableValue<Boolean> shown) {
    Analyser analyser = new Analyser();
    DrawnImage image =
        new DrawnImage(
            lab,
            shown,
            FOLLOWING_THE_RUN,
            room -> {
              Future<RenderWorker.Shown> copy = lab.shown();
              ChartStyle style = room.style(appearance.style().getValue());
              return () -> {
                Snapshot snapshot = copy.get().snapshot();
                if (snapshot.grid().dimension() != 2) {
                  throw new CancellationException();
                }
                return DiffractionPicture.of(
                    analyser.of(snapshot).diffraction(), room.width(), room.height(), style);
              };
            });
    image.setId("diffraction");
    image.refreshOn(lab.frame(), appearance.style());
    image.disableProperty().bind(lab.scenario().map(scenario -> scenario.grid().dimension() != 2));
    return image;
  }

  public static DrawnImage history(
      RunViewModel lab, Appearance appearance, ObservableValue<Boolean> shown, Series kind) {
    DrawnImage image =
        new DrawnImage(
            lab,
            shown,
            FOLLOWING_THE_RUN,
            room -> {
              RunStatus status = lab.status().orElseThrow();
              Curves curves = status.curves().with(lab.stats().latest().get());
              ChartStyle style = room.style(appearance.style().getValue());
              return () ->
                  Figure.of(
                          new HistoryCharts(
                                  curves,
                                  status.scenario(),
                                  ChartOptions.DEFAULT,
                                  List.of(kind),
                                  style)
                              .charts()
                              .get(0),
                          room.width(),
                          room.height())
                      .image();
            });
    image.refreshOn(lab.frame(), lab.stats().latest(), appearance.style());
    image.disableProperty().bind(lab.scenario().map(scenario -> !kind.suits(scenario.grid())));
    if (kind.isOfTheField()) {
      lab.stats().keepWhile(shown);
    }
    return image;
  }
}
