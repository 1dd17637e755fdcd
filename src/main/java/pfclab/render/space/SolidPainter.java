package pfclab.render.space;

import java.util.function.Supplier;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Paints lit solids with smooth edges, the nearest first. A pixel's alpha holds how much of it is
 * covered, so a hidden pixel costs one test and no shading. Most solids of a crystal are wholly
 * hidden, and cost one test for each tile that they reach.
 */
final class SolidPainter {
  private static final int OPAQUE = 255;
  private static final int TILE = 16;

  // The brightness of a surface is the sum of these, each times its share of the light.
  private static final float EVERYWHERE = 0.24f;
  private static final float OF_THE_SKY = 0.44f;
  private static final float OF_THE_LAMP = 0.72f;
  private static final float GLINT = 0.42f;

  private static final float GLINT_NARROWNESS = 8;

  private static final float LAMP_X = (float) Lighting.LAMP.getX();
  private static final float LAMP_Y = (float) Lighting.LAMP.getY();
  private static final float LAMP_Z = (float) Lighting.LAMP.getZ();

  /** A surface glints where it faces half-way between the lamp and the eye. */
  private static final float HALF_WAY = (float) (1 / Lighting.LAMP.add(Vector3D.PLUS_K).getNorm());

  private final int[] pixels;
  private final int width;
  private final int firstRow;
  private final int endRow;

  /**
   * Marks each square of TILE × TILE pixels in this painter's rows that nearer solids are known to
   * cover wholly.
   */
  private final boolean[][] opaqueTiles;

  /**
   * The pixels are premultiplied ARGB, and solids go behind whatever they hold. It paints only a
   * band of their rows.
   */
  SolidPainter(int[] pixels, int width, int firstRow, int endRow) {
    this.pixels = pixels;
    this.width = width;
    this.firstRow = firstRow;
    this.endRow = endRow;
    opaqueTiles = new boolean[(endRow - firstRow) / TILE + 1][width / TILE + 1];
  }

  /**
   * Paints a solid that is given in the picture's coordinates. Its light is asked for only if any
   * of it shows.
   */
  void paintBehind(Solid solid, Supplier<Lighting.Light> lighting) {
    float startX = (float) solid.from().getX();
    float startY = (float) solid.from().getY();
    float runX = (float) solid.to().getX() - startX;
    float runY = (float) solid.to().getY() - startY;
    float overLength = 1 / Math.max(Float.MIN_NORMAL, runX * runX + runY * runY);
    float outer = (float) solid.radius() + 0.5f;
    float overOuter = 1 / outer;
    // A solid that is thinner than a pixel fades, and does not blink.
    float most = OPAQUE * Math.min(1, 2 * (float) solid.radius());
    float highest = startY + Math.min(0, runY);
    float lowest = startY + Math.max(0, runY);
    if (isHidden(
        startX + Math.min(0, runX) - outer,
        startX + Math.max(0, runX) + outer,
        highest - outer,
        lowest + outer)) {
      return;
    }
    Lighting.Light light = null;
    for (int row = (int) Math.max(firstRow, highest - outer);
        row < endRow && row < lowest + outer;
        row++) {
      float beyond =
          row + 0.5f < highest
              ? highest - row - 0.5f
              : row + 0.5f > lowest ? row + 0.5f - lowest : 0;
      float half = beyond < outer ? (float) Math.sqrt(outer * outer - beyond * beyond) : 0;
      int end = Math.min(width, (int) (startX + (runX > 0 ? runX : 0) + half + 0.5f));
      for (int column = Math.max(0, (int) (startX + (runX < 0 ? runX : 0) - half + 0.5f));
          column < end;
          column++) {
        int front = pixels[row * width + column];
        if (front >>> 24 != OPAQUE) {
          float x = column + 0.5f - startX;
          float y = row + 0.5f - startY;
          float along = (x * runX + y * runY) * overLength;
          along = along < 0 ? 0 : along > 1 ? 1 : along;
          x -= along * runX;
          y -= along * runY;
          float cover = outer - (float) Math.sqrt(x * x + y * y);
          if (cover > 0) {
            light = light == null ? lighting.get() : light;
            int color = shaded(solid.color(), x * overOuter, y * overOuter, light);
            pixels[row * width + column] =
                behind(front, color, (int) (cover < 1 ? cover * most : most));
          }
        }
      }
    }
  }

  private boolean isHidden(float left, float right, float top, float bottom) {
    int lastRow = (int) Math.floor((Math.min(endRow - 1, bottom) - firstRow) / TILE);
    int lastColumn = (int) Math.floor(Math.min(width - 1, right) / TILE);
    for (int down = (int) Math.max(0, top - firstRow) / TILE; down <= lastRow; down++) {
      for (int across = (int) Math.max(0, left) / TILE; across <= lastColumn; across++) {
        if (!opaqueTiles[down][across] && !isOpaque(down, across)) {
          return false;
        }
        opaqueTiles[down][across] = true;
      }
    }
    return true;
  }

  private boolean isOpaque(int down, int across) {
    int top = firstRow + down * TILE;
    for (int row = top; row < Math.min(endRow, top + TILE); row++) {
      for (int column = across * TILE; column < Math.min(width, (across + 1) * TILE); column++) {
        if (pixels[row * width + column] >>> 24 != OPAQUE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the colour of a surface whose normal has these parts across the picture. */
  private static int shaded(int color, float x, float y, Lighting.Light light) {
    float flat = 1 - x * x - y * y;
    float z = flat > 0 ? (float) Math.sqrt(flat) : 0;
    float facing = x * LAMP_X + y * LAMP_Y + z * LAMP_Z;
    float brightness =
        (EVERYWHERE + OF_THE_SKY * light.sky()) * (0.4f + 0.6f * z)
            + (facing > 0 ? OF_THE_LAMP * light.lamp() * facing : 0);
    // This is close to the 32nd power of the cosine, and is exactly 0 over most of a ball.
    float glint = 1 - GLINT_NARROWNESS * (1 - (facing + z) * HALF_WAY);
    glint = glint > 0 ? glint * glint : 0;
    float white = OPAQUE * GLINT * light.lamp() * glint * glint;
    return (Math.min(OPAQUE, (int) (((color >> 16) & 0xFF) * brightness + white)) << 16)
        | (Math.min(OPAQUE, (int) (((color >> 8) & 0xFF) * brightness + white)) << 8)
        | Math.min(OPAQUE, (int) ((color & 0xFF) * brightness + white));
  }

  /**
   * Returns a premultiplied pixel with a colour behind it, which covers alpha/255 of what is left.
   */
  private static int behind(int front, int color, int alpha) {
    int share = (OPAQUE - (front >>> 24)) * alpha / OPAQUE;
    int weight = share + (share >> 7);
    return front
        + (share << 24)
        + ((((color & 0xFF00FF) * weight) >>> 8) & 0xFF00FF)
        + ((((color & 0xFF00) * weight) >>> 8) & 0xFF00);
  }

  /** Makes every pixel opaque, by putting an opaque colour behind it. */
  void fillBehind(int color) {
    for (int pixel = width * firstRow; pixel < width * endRow; pixel++) {
      int front = pixels[pixel];
      if (front >>> 24 != OPAQUE) {
        pixels[pixel] = front == 0 ? color : behind(front, color, OPAQUE);
      }
    }
  }
}
