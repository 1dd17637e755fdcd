package pfclab.render.slide;

import pfclab.render.Viewport;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** The part of the box that is shown. Its middle is given in fractions of the box's sides. */
public record Framing(double zoom, double across, double up) {
  public static final Framing WHOLE = new Framing(1, 0.5, 0.5);
  public static final double MOST_ZOOM = 1000;

  public Framing {
    if (!(zoom >= 1 && zoom <= MOST_ZOOM)) {
      throw new InvalidValueException(
          "zoom", Decimal.exact(zoom), "must be from 1 to " + Decimal.exact(MOST_ZOOM));
    }
  }

  public static Framing of(double zoom, Point center, Grid grid) {
    return new Framing(
        zoom,
        center.x() % grid.length(0) / grid.length(0),
        grid.dimension() == 1 ? 0.5 : center.y() % grid.length(1) / grid.length(1));
  }

  public Point centerIn(Grid grid) {
    return new Point(across * grid.length(0), grid.dimension() == 1 ? 0 : up * grid.length(1), 0);
  }

  Viewport viewport(Grid grid, double maxWidth, double maxHeight) {
    return Viewport.fitted(
        grid,
        (int) Math.max(1, maxWidth),
        (int) Math.max(1, maxHeight),
        zoom,
        across * grid.length(0),
        up * Viewport.planeHeight(grid));
  }
}
