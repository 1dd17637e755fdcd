package pfclab.render.space;

import java.awt.AlphaComposite;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Typeface;
import pfclab.spectral.Grid;

/** Paints solids in their box. The same solids and eye always give the same pixels. */
public final class ScenePainter {
  /** The picture is cut into this many bands of rows, which the cores share. */
  private static final int BANDS = 8;

  private record Seen(Solid solid, Solid inThePicture, double nearness) {}

  private ScenePainter() {}

  /**
   * Fills the pixels with opaque ARGB. A caption that is not empty goes in the bottom left corner.
   */
  public static void paint(
      List<Solid> solids, Grid grid, Eye eye, String caption, boolean onWhite, int[] pixels) {
    ChartStyle style =
        new ChartStyle(!onWhite, Math.max(1, Math.min(eye.width(), eye.height()) / 28.0));
    Arrays.fill(pixels, 0, eye.width() * eye.height(), 0);
    Graphics2D graphics = Drawing.onPremultiplied(pixels, eye.width(), eye.height());
    BoxEdges edges = new BoxEdges(grid, eye, style);
    edges.paintNear(graphics);
    paintCaption(graphics, caption, eye, style);

    Lighting lighting = new Lighting(solids, grid, eye);
    List<Seen> nearestFirst =
        solids.stream()
            .map(
                solid -> {
                  Solid seen = solid.seenBy(eye);
                  return new Seen(solid, seen, seen.middle().getZ());
                })
            .sorted(Comparator.comparingDouble(seen -> -seen.nearness()))
            .toList();
    List<SolidPainter> bands =
        IntStream.range(0, BANDS)
            .mapToObj(
                band ->
                    new SolidPainter(
                        pixels,
                        eye.width(),
                        band * eye.height() / BANDS,
                        (band + 1) * eye.height() / BANDS))
            .toList();
    bands.parallelStream()
        .forEach(
            band ->
                nearestFirst.forEach(
                    seen ->
                        band.paintBehind(seen.inThePicture(), () -> lighting.on(seen.solid()))));
    graphics.setComposite(AlphaComposite.DstOver);
    edges.paintFar(graphics);
    graphics.dispose();
    bands.forEach(band -> band.fillBehind(style.ground().getRGB()));
  }

  private static void paintCaption(Graphics2D graphics, String caption, Eye eye, ChartStyle style) {
    if (!caption.isEmpty()) {
      double em = style.em();
      Font font = Typeface.font(1.1 * em, true);
      graphics.setColor(style.plotGround());
      graphics.fill(
          new RoundRectangle2D.Double(
              0,
              eye.height() - 2 * em,
              Drawing.widthOf(caption, font) + em,
              2 * em,
              em / 2,
              em / 2));
      graphics.setColor(style.text());
      graphics.setFont(font);
      graphics.drawString(caption, (float) (em / 2), (float) (eye.height() - 0.6 * em));
    }
  }
}
