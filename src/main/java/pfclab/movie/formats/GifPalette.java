package pfclab.movie.formats;

import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pfclab.analysis.Series;
import pfclab.analysis.Structure;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.StructureColors;
import pfclab.render.field.LayerPainter;
import pfclab.render.field.Marks;
import pfclab.render.field.ZoneMarks;
import pfclab.render.slide.SlideContent;
import pfclab.spectral.Grid;

/**
 * One palette for a whole movie, made from the colour map and the colours of its labels. A colour
 * always gets the same entry, with no dithering, so nothing flickers.
 */
public final class GifPalette {
  /** The entry for a pixel that has not changed. */
  static final byte UNCHANGED = 0;

  private static final int ENTRIES = 256;
  private static final int SHADES = 8;

  private final int[] colors = new int[ENTRIES];
  private final byte[] entryOfColor = new byte[1 << 24];
  private int used = 1;

  public GifPalette(SlideContent content, List<ViewSettings> shots, ChartStyle style) {
    List<ViewSettings> views = shots.stream().flatMap(shot -> shot.panes(1).stream()).toList();
    boolean charts = shots.stream().anyMatch(shot -> !shot.charts().isEmpty());
    Color liquid = Marks.liquid(!style.dark());
    Grid grid = content.document().scenario().grid();
    colors[used++] = style.ground().getRGB();
    addShades(style.ground(), style.text(), 14);
    if (charts) {
      for (Color flat : List.of(style.plotGround(), style.gridLine(), style.mutedText())) {
        colors[used++] = flat.getRGB();
      }
      for (Color curve :
          List.of(style.blue(), style.orange(), style.green(), style.red(), style.purple())) {
        addShades(style.plotGround(), curve, 6);
      }
    }
    if (views.stream().anyMatch(view -> LayerPainter.of(view.layer(), grid).hasMarks(view))) {
      colors[used++] = Marks.RIM.getRGB();
      for (Color curve : List.of(Marks.PLAIN, Marks.FIVE, Marks.SEVEN, Marks.MELTED, Marks.INK)) {
        addShades(liquid, curve, 5);
      }
    }
    if (views.stream().anyMatch(view -> view.overlay() == Overlay.HONEYCOMB)) {
      addShades(Marks.RIM, Marks.SMALL_RING, 4);
      addShades(Marks.RIM, Marks.LARGE_RING, 4);
    }
    if (views.stream()
        .anyMatch(
            view -> view.layer() == Layer.STRUCTURE || view.charts().contains(Series.STRUCTURES))) {
      Structure.in(grid.dimension())
          .forEach(each -> addShades(liquid, StructureColors.of(each), SHADES));
    }
    if (grid.dimension() == 1) {
      ChartStyle dark = new ChartStyle(true, 1);
      colors[used++] = dark.plotGround().getRGB();
      addShades(dark.plotGround(), dark.blue(), 8);
      addShades(dark.plotGround(), dark.mutedText(), 8);
    }
    content.document().scenario().timeline().zones().stream()
        .map(ZoneMarks::colorOf)
        .distinct()
        .forEach(color -> addShades(Marks.RIM, color, 6));
    if (content.view().difference()) {
      addAlong(Colormap.diverging(), (ENTRIES - used) / 4);
    }
    Map<Colormap, ViewSettings> maps = new LinkedHashMap<>();
    views.forEach(view -> maps.putIfAbsent(LayerPainter.of(view.layer(), grid).colors(view), view));
    int left = maps.size();
    for (Map.Entry<Colormap, ViewSettings> each : maps.entrySet()) {
      addLayer(
          each.getKey(),
          LayerPainter.of(each.getValue().layer(), grid),
          each.getValue().showsSpheres(grid) ? Color.BLACK : liquid,
          (ENTRIES - used) / left--);
    }
  }

  private void addLayer(Colormap colormap, LayerPainter layer, Color shade, int entries) {
    int end = used + entries;
    if (!layer.takesRange()) {
      // Each hue also fades into the liquid, or into a sphere's shadow.
      colors[used++] = shade.getRGB();
      addShades(shade, Marks.STRIPES, SHADES);
      int hues = (end - used) * 2 / 3 / SHADES;
      for (int hue = 0; hue < hues; hue++) {
        addShades(shade, new Color(colormap.argb((hue + 0.5f) / hues)), SHADES);
      }
    }
    addAlong(colormap, end - used);
  }

  private void addAlong(Colormap colormap, int count) {
    for (int i = 0; i < count; i++) {
      colors[used++] = colormap.argb(i / (count - 1f));
    }
  }

  /** For the smoothed edges of lines and letters. */
  private void addShades(Color ground, Color curve, int shades) {
    for (int shade = 1; shade <= shades; shade++) {
      colors[used++] = Colormap.mix(ground.getRGB(), curve.getRGB(), shade / (double) shades);
    }
  }

  IndexColorModel model() {
    return new IndexColorModel(8, ENTRIES, colors, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
  }

  byte entryOf(int argb) {
    int rgb = argb & 0xFFFFFF;
    if (entryOfColor[rgb] == UNCHANGED) {
      entryOfColor[rgb] = nearest(rgb);
    }
    return entryOfColor[rgb];
  }

  private byte nearest(int rgb) {
    int best = 1;
    for (int entry = 2; entry < ENTRIES; entry++) {
      best = distance(rgb, colors[entry]) < distance(rgb, colors[best]) ? entry : best;
    }
    return (byte) best;
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = channel(a, shift) - channel(b, shift);
      sum += difference * difference;
    }
    return sum;
  }

  private static int channel(int rgb, int shift) {
    return (rgb >> shift) & 0xFF;
  }
}
