package pfclab.ui.heatmap;

import java.util.List;
import javafx.scene.canvas.Canvas;
import org.jfree.fx.FXGraphics2D;
import pfclab.render.ChartStyle;
import pfclab.render.field.Legend;

/** The legend of one picture. It is drawn again only when it would change. */
final class LegendView extends Canvas {
  private final FXGraphics2D graphics = new FXGraphics2D(getGraphicsContext2D());
  private List<Object> shown = List.of();

  /** A legend for an audience has no key for a thing that is absent. */
  void show(Legend legend, boolean forAudience, ChartStyle style) {
    List<Object> content = List.of(legend, forAudience, style, getHeight());
    if (!content.equals(shown)) {
      shown = content;
      getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
      if (forAudience) {
        legend.paintForAudience(graphics, getHeight(), style);
      } else {
        legend.paint(graphics, getHeight(), style);
      }
    }
  }
}
