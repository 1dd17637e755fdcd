package pfclab.movie.page;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pfclab.render.Scale;
import pfclab.render.chart.ChartNumbers;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** The JSON that the page's scripts read. {@code assets/page/types.js} describes it. */
final class PageData {
  /** Gson writes {@code <} and {@code &} as escapes, so that no text can end the script element. */
  private static final Gson JSON = new GsonBuilder().serializeNulls().create();

  private static final int DIGITS = 9;

  private record Data(
      double fps, List<PageFrame> frames, List<Chapter> chapters, List<Chart> charts) {}

  private record Chart(String form, Axis across, Axis up, List<Curve> curves) {}

  private record Axis(String name, double low, double high, boolean log, List<Scale.Tick> ticks) {}

  private record Curve(String name, String color, boolean dashed, List<Point> points) {}

  private record Point(double t, double x, @Nullable Double y) {}

  private PageData() {}

  static String of(PageContent page, List<Chapter> chapters) {
    return JSON.toJson(
        new Data(
            page.fps(),
            page.frames(),
            chapters,
            page.charts().stream().map(PageData::chart).toList()));
  }

  private static Chart chart(ChartNumbers chart) {
    return new Chart(
        Spelling.of(chart.form()),
        axis(chart.across()),
        axis(chart.up()),
        chart.curves().stream().map(PageData::curve).toList());
  }

  private static Axis axis(ChartNumbers.Axis axis) {
    Scale scale = axis.scale();
    return new Axis(axis.name(), scale.low(), scale.high(), scale.log(), axis.ticks());
  }

  private static Curve curve(ChartNumbers.Curve curve) {
    return new Curve(
        curve.name(),
        "#%06x".formatted(curve.color().getRGB() & 0xFFFFFF),
        curve.dashed(),
        curve.points().stream()
            .filter(point -> Double.isFinite(point.x()))
            .map(PageData::point)
            .toList());
  }

  private static Point point(ChartNumbers.Point point) {
    return new Point(
        point.time(),
        Decimal.round(point.x(), DIGITS),
        Double.isFinite(point.y()) ? Decimal.round(point.y(), DIGITS) : null);
  }
}
