package pfclab.live;

import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/**
 * Where the heatmap looks, in terms that hold for any box.
 *
 * @param width of the room for the picture, in device pixels
 * @param across the middle of the view, as a fraction of the box's width
 */
public record Camera(int width, int height, double zoom, double across, double up) {
  public static final Camera WHOLE = new Camera(512, 512, 1, 0.5, 0.5);

  /** The width of the view at the greatest zoom, which is less than two atoms. */
  private static final double CLOSEST_VIEW = 12;

  public Viewport viewport(Grid grid) {
    return Viewport.fitted(
        grid, width, height, zoom, across * grid.length(0), up * Viewport.planeHeight(grid));
  }

  public Camera resized(int newWidth, int newHeight) {
    return new Camera(Math.max(1, newWidth), Math.max(1, newHeight), zoom, across, up);
  }

  public Camera reset() {
    return WHOLE.resized(width, height);
  }

  /** Moves the picture by this many pixels, to the right and down. It wraps round the box. */
  public Camera panned(Grid grid, double right, double down) {
    double scale = viewport(grid).scale();
    double x = across - right / scale / grid.length(0);
    double y = up + down / scale / Viewport.planeHeight(grid);
    return new Camera(width, height, zoom, x - Math.floor(x), y - Math.floor(y));
  }

  /** Magnifies, keeping still the point this many pixels right of and below the middle. */
  public Camera zoomed(Grid grid, double factor, double right, double down) {
    double closest = Math.max(4, Math.max(grid.length(0), grid.length(1)) / CLOSEST_VIEW);
    double next = Math.max(1, Math.min(closest, zoom * factor));
    double growth = next / zoom;
    return new Camera(width, height, next, across, up)
        .panned(grid, right * (1 - growth), down * (1 - growth));
  }
}
