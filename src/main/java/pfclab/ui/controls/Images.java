package pfclab.ui.controls;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Carries pictures from Java2D to JavaFX. */
public final class Images {
  private Images() {}

  public static Image toFx(BufferedImage picture) {
    int width = picture.getWidth();
    WritableImage image = new WritableImage(width, picture.getHeight());
    int[] row = new int[width];
    for (int y = 0; y < picture.getHeight(); y++) {
      picture.getRaster().getDataElements(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        row[x] |= 0xFF000000;
      }
      image
          .getPixelWriter()
          .setPixels(0, y, width, 1, PixelFormat.getIntArgbPreInstance(), row, 0, width);
    }
    return image;
  }
}
