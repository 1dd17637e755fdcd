package pfclab.ui.heatmap;

import java.util.List;
import javafx.scene.canvas.Canvas;
import org.jfree.fx.FXGraphics2D;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.field.Legend;
import pfclab.render.field.Marks;
import pfclab.spectral.Grid;

/** The legend of one picture. It is drawn again only when it would change. */
final class LegendView extends Canvas {
  private final FXGraphics2D graphics = new FXGraphics2D(getGraphicsContext2D());
  private List<Object> shown = List.of();

  void show(ViewSettings view, ColorRange.Fixed range, Grid grid, ChartStyle style) {
    List<Object> content = List.of(view, range, grid, style, getHeight());
    if (!content.equals(shown)) {
      shown = content;
      getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
      Legend.paint(graphics, getHeight(), view, grid, range, style, Marks.liquid(!style.dark()));
    }
  }
}
