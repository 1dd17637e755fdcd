package pfclab.render.field;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.stream.Collectors;
import pfclab.analysis.Diffraction;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.FieldSample;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.model.FreeEnergy;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.text.Typeset;

/**
 * The structure factor S(k) on a logarithmic scale, with a dashed circle at each wavenumber that
 * the material favours.
 */
public final class DiffractionLayer extends LayerPainter {
  private static final ColorRange.Fixed DECADES = new ColorRange.Fixed(-4, 0);
  private static final Colormap COLORS = new Colormap(ViewSettings.Palette.MAGMA, false);
  private static final Color CIRCLE = new Color(255, 255, 255, 80);

  DiffractionLayer() {}

  /** Returns the legend of every such pattern. */
  public static Legend legend() {
    return Legend.of(new Legend.Bar("log₁₀ S", COLORS, DECADES, ""));
  }

  /**
   * Returns the pattern of a beam along the line of sight, which is z unless the view or its
   * neighbour shows spheres.
   */
  public static Diffraction patternOf(FieldAnalysis analysis, ViewSettings view, Grid grid) {
    return view.panes(1).stream().anyMatch(pane -> pane.showsSpheres(grid))
        ? analysis.diffraction(view.view3d().right(), view.view3d().up())
        : analysis.diffraction();
  }

  /** Fills a picture with the pattern, which takes the largest square in its middle. */
  public static void paint(
      Diffraction pattern, FreeEnergy energy, int[] pixels, int width, int height) {
    double side = Math.min(width, height);
    double[] shares = new double[Diffraction.SIDE * Diffraction.SIDE];
    Arrays.setAll(
        shares,
        bin ->
            Math.max(
                0,
                1
                    - Math.log10(pattern.at(bin % Diffraction.SIDE, bin / Diffraction.SIDE))
                        / DECADES.low()));
    double binsPerPixel = Diffraction.SIDE / side;
    double middle = (Diffraction.SIDE - 1) / 2.0;
    for (int row = 0; row < height; row++) {
      double y = middle - (row + 0.5 - height / 2.0) * binsPerPixel;
      for (int column = 0; column < width; column++) {
        double x = middle + (column + 0.5 - width / 2.0) * binsPerPixel;
        pixels[row * width + column] = COLORS.argb((float) between(shares, x, y));
      }
    }
    Graphics2D graphics = Drawing.on(pixels, width, height);
    paintCircles(graphics, energy, width, height);
    graphics.dispose();
  }

  /** Interpolates the bins linearly, and is 0 beyond them. */
  private static double between(double[] bins, double x, double y) {
    if (Math.min(x, y) < 0 || Math.max(x, y) >= Diffraction.SIDE - 1) {
      return 0;
    }
    int first = ((int) y) * Diffraction.SIDE + (int) x;
    double right = x - (int) x;
    double below = bins[first] + right * (bins[first + 1] - bins[first]);
    int next = first + Diffraction.SIDE;
    double above = bins[next] + right * (bins[next + 1] - bins[next]);
    return below + (y - (int) y) * (above - below);
  }

  private static void paintCircles(Graphics2D graphics, FreeEnergy energy, int width, int height) {
    double side = Math.min(width, height);
    ChartStyle style = new ChartStyle(true, Math.max(1, side / 24));
    graphics.setColor(CIRCLE);
    graphics.setStroke(style.dashes(0.06));
    for (double k2 : energy.rings()) {
      double radius = side / 2 * Math.sqrt(k2) / Diffraction.REACH;
      graphics.draw(
          new Ellipse2D.Double(
              width / 2.0 - radius, height / 2.0 - radius, 2 * radius, 2 * radius));
    }
    graphics.setColor(Color.LIGHT_GRAY);
    graphics.setFont(style.small());
    graphics.drawString(
        energy.rings().stream()
            .map(k2 -> Typeset.number(Math.sqrt(k2), 3))
            .collect(Collectors.joining(", ", "dashed: |k| = ", "")),
        (float) (0.4 * style.em()),
        (float) (height - 0.4 * style.em()));
  }

  @Override
  Painted paint(LayerCanvas canvas) {
    paint(
        patternOf(canvas.field().analysis(), canvas.view(), canvas.box()),
        canvas.field().energy(),
        canvas.pixels(),
        canvas.viewport().width(),
        canvas.viewport().height());
    return new Painted(legend(), probe -> "");
  }

  @Override
  public double[] numbers(FieldSample field) {
    throw new BadInputException(
        "The layer diffraction has no number at each point of the box. Export the density, and transform that.");
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    return legend();
  }

  @Override
  public Colormap colors(ViewSettings view) {
    return COLORS;
  }

  @Override
  public ColorRange.Fixed steadyRange(CrystalRanges crystal) {
    return DECADES;
  }

  @Override
  public ColorRange.Fixed rangeOf(FieldSample field, ViewSettings view) {
    return DECADES;
  }

  @Override
  public boolean takesRange() {
    return false;
  }

  @Override
  public boolean takesPalette() {
    return false;
  }

  @Override
  public boolean hasMarks(ViewSettings view) {
    return false;
  }
}
