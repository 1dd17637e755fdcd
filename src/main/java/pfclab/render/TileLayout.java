package pfclab.render;

import java.awt.Rectangle;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Equal pictures in the rows that leave them largest, each with room for a caption below it.
 *
 * @param viewport of each picture
 * @param side more room between one picture and the next along a row
 */
public record TileLayout(
    int count, int columns, Viewport viewport, int gap, int caption, int side) {
  /** Gives the viewport that fits in a width and a height. */
  public interface Fit {
    Viewport in(int width, int height);
  }

  public static TileLayout of(
      int count, int gap, int caption, double width, double height, Fit fit) {
    return of(count, gap, caption, 0, width, height, fit);
  }

  public static TileLayout of(
      int count, int gap, int caption, int side, double width, double height, Fit fit) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            columns -> {
              int rows = (count + columns - 1) / columns;
              return new TileLayout(
                  count,
                  columns,
                  fit.in(
                      (int) Math.max(1, (width + gap + side) / columns - gap - side),
                      (int) Math.max(1, (height + gap) / rows - gap - caption)),
                  gap,
                  caption,
                  side);
            })
        // Empty places count against a shape, so that four pictures do not come as three and one.
        .max(
            Comparator.comparingDouble(
                tiles -> tiles.viewport.scale() * count / (tiles.columns * tiles.rows())))
        .orElseThrow();
  }

  public int rows() {
    return (count + columns - 1) / columns;
  }

  public int width() {
    return columns * (viewport.width() + gap + side) - gap - side;
  }

  /** With the last row's captions. */
  public int height() {
    return rows() * (viewport.height() + caption + gap) - gap;
  }

  /** Where a picture goes, when the whole has its corner at this place. */
  public Rectangle place(int index, int left, int top) {
    return new Rectangle(
        left + index % columns * (viewport.width() + gap + side),
        top + index / columns * (viewport.height() + caption + gap),
        viewport.width(),
        viewport.height());
  }
}
